// What an adjustment does, worked out into one matrix and one change of colour.
#pragma once

#include "core/cfdg/tree.hpp"

#include <array>
#include <cmath>
#include <span>

namespace cultivar::cfdg {

struct Position {
    double x = 0, y = 0;

    Position operator+(Position other) const { return {x + other.x, y + other.y}; }
    Position operator-(Position other) const { return {x - other.x, y - other.y}; }
    Position operator*(double factor) const { return {x * factor, y * factor}; }
    bool operator==(const Position&) const = default;
    double cross(Position other) const { return x * other.y - y * other.x; }
    double length() const { return std::sqrt(x * x + y * y); }
};

// Takes (a, b) to origin + a·u + b·v.
struct Affine {
    Position u{1, 0}, v{0, 1}, origin;

    Position along(Position step) const { return u * step.x + v * step.y; }
    Position operator()(Position point) const { return along(point) + origin; }
    Affine operator*(const Affine& inner) const {
        return {along(inner.u), along(inner.v), (*this)(inner.origin)};
    }
    bool operator==(const Affine&) const = default;
    double area() const { return std::abs(u.cross(v)); }
    // The most by which it lengthens anything.
    double stretch() const {
        return (Position{u.x + v.y, u.y - v.x}.length() + Position{u.x - v.y, u.y + v.x}.length()) /
               2;
    }
    Affine inverse() const;
};

Affine translation(Position by);
Affine rotation(double degrees);
Affine reflection(double degrees); // in the line through the origin at that angle

using Hsba = std::array<double, 4>; // hue in degrees; the others from 0 to 1

// A channel becomes scale·value + offset.
struct Shift {
    double scale, offset;
};

Shift shift_by(std::size_t channel, double amount);

// A move of one channel that depends on which side of its target the channel is.
struct Pull {
    double amount = 0, target = 0;
    bool operator==(const Pull&) const = default;
};

double pulled(std::size_t channel, double value, Pull pull);

struct Change {
    Affine transform;
    Hsba scale{1, 1, 1, 1}, offset{}; // a channel becomes scale·value + offset…
    double z = 0, z_scale = 1;

    // Few changes have the rest.
    std::int32_t is_rare = 0;
    std::int32_t blend = -1;     // a Blend, if it sets one
    std::array<Pull, 4> pulls{}; // …and is then pulled
    double begin = 0, end = 0, time_scale = 1;

    bool operator==(const Change&) const = default;
};

// The arguments are as many as the term takes. A blend's is its Blend.
Affine term_transform(TermKind kind, std::span<const double> arguments);
Change term_change(TermKind kind, std::span<const double> arguments);

// First `outer`, then `inner` within it. It is exact if `can_follow`.
Change followed_by(const Change& outer, const Change& inner);
bool can_follow(const Change& outer, const Change& inner);

// The change that gives this colour whatever the colour was.
Change fixed_colour(const Hsba& colour);

} // namespace cultivar::cfdg
