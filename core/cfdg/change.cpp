#include "core/cfdg/change.hpp"

#include "core/cfdg/vocabulary.hpp"

#include <algorithm>
#include <numbers>

namespace cultivar::cfdg {
namespace {

double radians(double degrees) {
    return degrees * std::numbers::pi / 180;
}

// Not a number counts as no change.
double within_one(double amount) {
    return std::isnan(amount) ? 0 : std::clamp(amount, -1.0, 1.0);
}

void aim(Change& change, std::size_t channel, double amount, double target) {
    amount = within_one(amount);
    if (amount == 0 || !std::isfinite(target)) return;
    if (channel > 0) target = std::clamp(target, 0.0, 1.0);
    if (channel > 0 && amount > 0) {
        change.scale[channel] = 1 - amount;
        change.offset[channel] = amount * target;
    } else {
        change.pulls[channel] = {amount, target};
        change.is_rare = 1;
    }
}

// Where the unit square's corners go, anticlockwise from the origin.
Affine through_corners(std::span<const double> at) {
    const Position origin{at[0], at.size() > 1 ? at[1] : 0};
    if (at.size() < 4) return translation(origin);
    const Position second{at[2], at[3]}, u = second - origin;
    return {u, at.size() == 4 ? Position{-u.y, u.x} : Position{at[4], at[5]} - second, origin};
}

} // namespace

Affine Affine::inverse() const {
    const double factor = 1 / u.cross(v);
    const Affine linear{Position{v.y, -u.y} * factor, Position{-v.x, u.x} * factor};
    return {linear.u, linear.v, linear.along(origin) * -1};
}

Affine translation(Position by) {
    return {.origin = by};
}

Affine rotation(double degrees) {
    const double c = std::cos(radians(degrees)), s = std::sin(radians(degrees));
    return {{c, s}, {-s, c}};
}

Affine reflection(double degrees) {
    const auto [c, s] = rotation(degrees).u;
    return {{2 * c * c - 1, 2 * c * s}, {2 * c * s, 2 * s * s - 1}};
}

Shift shift_by(std::size_t channel, double amount) {
    if (channel > 0) return {1 - std::abs(within_one(amount)), std::max(within_one(amount), 0.0)};
    if (std::abs(amount) < 360) return {1, amount};
    return {1, std::isfinite(amount) ? std::fmod(amount, 360) : 0};
}

double pulled(std::size_t channel, double value, Pull pull) {
    if (pull.amount == 0) return value;
    if (channel > 0) return value + pull.amount * (value < pull.target ? value : value - 1);
    // A positive amount goes up the hue circle to the target, a negative one down.
    const double gap = pull.amount > 0 ? pull.target - value : value - pull.target;
    const double way = gap - 360 * std::floor(gap / 360);
    return way > 360 - 1e-3 ? value : value + pull.amount * way; // else it has just arrived
}

Affine term_transform(TermKind kind, std::span<const double> arguments) {
    const double first = arguments[0];
    switch (kind) {
    case TermKind::x: return translation({first, arguments.size() > 1 ? arguments[1] : 0});
    case TermKind::y: return translation({0, first});
    case TermKind::rotate: return rotation(first);
    case TermKind::size: return {{first, 0}, {0, arguments.size() > 1 ? arguments[1] : first}};
    case TermKind::skew:
        return {{1, std::tan(radians(arguments[1]))}, {std::tan(radians(first)), 1}};
    case TermKind::flip: return reflection(first);
    case TermKind::transform: return through_corners(arguments);
    default: return {};
    }
}

Change term_change(TermKind kind, std::span<const double> arguments) {
    Change change{term_transform(kind, arguments)};
    const double first = arguments[0];
    if (is_colour(kind) && arguments.size() == 2) {
        aim(change, channel_of(kind), first, arguments[1]);
    } else if (is_colour(kind)) {
        for (std::size_t i = 0, channel = channel_of(kind); i < arguments.size(); ++i, ++channel) {
            const Shift shift = shift_by(channel, arguments[i]);
            change.scale[channel] = shift.scale;
            change.offset[channel] = shift.offset;
        }
    }
    if (kind == TermKind::z) change.z = first;
    if (kind == TermKind::x && arguments.size() == 3) change.z = arguments[2];
    if (kind == TermKind::size && arguments.size() == 3) change.z_scale = arguments[2];
    if (kind == TermKind::time) change.begin = first, change.end = arguments[1];
    if (kind == TermKind::timescale) change.time_scale = first;
    if (kind == TermKind::blend) change.blend = static_cast<std::int32_t>(first);
    change.is_rare |= kind >= TermKind::time;
    return change;
}

Change followed_by(const Change& outer, const Change& inner) {
    Change both = outer;
    both.transform = outer.transform * inner.transform;
    both.z += outer.z_scale * inner.z;
    both.z_scale *= inner.z_scale;
    for (std::size_t i = 0; i < both.scale.size(); ++i) {
        both.scale[i] *= inner.scale[i];
        both.offset[i] = inner.scale[i] * outer.offset[i] + inner.offset[i];
    }
    if (!inner.is_rare) return both;

    for (std::size_t i = 0; i < both.pulls.size(); ++i) {
        if (both.scale[i] == 0 && outer.pulls[i].amount == 0)
            both.offset[i] = pulled(i, both.offset[i], inner.pulls[i]);
        else if (inner.pulls[i].amount != 0)
            both.pulls[i] = inner.pulls[i];
    }
    both.is_rare = 1;
    if (inner.blend >= 0) both.blend = inner.blend;
    both.begin += outer.time_scale * inner.begin;
    both.end += outer.time_scale * inner.end;
    both.time_scale *= inner.time_scale;
    return both;
}

bool can_follow(const Change& outer, const Change& inner) {
    for (std::size_t i = 0; i < outer.pulls.size(); ++i)
        if (outer.pulls[i].amount != 0 &&
            (inner.scale[i] != 1 || inner.offset[i] != 0 || inner.pulls[i].amount != 0))
            return false;
    return true;
}

Change fixed_colour(const Hsba& colour) {
    return {.scale = {}, .offset = colour};
}

} // namespace cultivar::cfdg
