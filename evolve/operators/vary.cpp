#include "evolve/operators/vary.hpp"

#include "core/text/strings.hpp"
#include "evolve/judging/oklab.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <tuple>

namespace cultivar {
namespace {

constexpr double smallest_kept = 1e-9, largest_kept = 1e9;

// Rounds `after` so that about two digits of its difference from `before` remain.
double rounded_change(double before, double after) {
    if (after == 0 || after == before) return after;
    const auto magnitude = [](double x) {
        return static_cast<int>(std::floor(std::log10(std::abs(x))));
    };
    return with_digits(after, std::clamp(magnitude(after) - magnitude(after - before) + 2, 2, 6));
}

double varied_count(double value, double share) {
    const double step = std::max(1.0, std::round(std::abs(value * share)));
    const double whole = std::round(value);
    return share < 0 && whole - step >= 1 ? whole - step : whole + (share < 0 ? 1 : step);
}

// Turning the hue alone makes ochre into glaring lime. This keeps most of the lightness and chroma
// that the eye sees; not all, or every yellow would be olive.
Hsv turned_evenly(Hsv colour, double degrees) {
    const Hsv naive{colour.h + degrees, colour.s, colour.v};
    const Oklab before = oklab_from_rgb(rgb_from_hsv(colour)),
                after = oklab_from_rgb(rgb_from_hsv(naive));
    const double old_chroma = std::hypot(before.green_red, before.blue_yellow);
    const double new_chroma = std::hypot(after.green_red, after.blue_yellow);
    const double restraint = std::lerp(old_chroma / (new_chroma + 1e-9), 1.0, 0.3);
    const Hsv even =
        hsv_from_rgb(rgb_from_oklab({std::lerp(before.lightness, after.lightness, 0.3),
                                     after.green_red * restraint, after.blue_yellow * restraint}));
    return {naive.h, even.s, even.v};
}

// A dark yellow is olive drab, which as a ground spoils everything on it. It becomes the nearer of
// wine and forest green.
Hsv clear_of_mud(Hsv colour) {
    const double from_yellow = std::remainder(colour.h - 60, 360.0);
    if (colour.v < 0.7 && std::abs(from_yellow) < 55) colour.h = from_yellow < 0 ? 355 : 150;
    return colour;
}

} // namespace

double with_digits(double value, int significant_digits) {
    if (!(std::abs(value) >= smallest_kept)) return 0;
    value = std::clamp(value, -largest_kept, largest_kept);
    const std::string digits = fmt::format("{:.{}e}", value, significant_digits - 1);
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return value;
}

double varied(double value, Quantity quantity, const Edit& edit) {
    // The published change is uniform. Ours avoids the smallest, which nobody could see.
    const double least = edit.settings.plain ? 0 : 0.3;
    const double share = edit.random.sign() * edit.random.uniform(least, 1) * edit.intensity *
                         edit.settings.variation_percent / 100;
    // Shrinking stops short of zero however large the share.
    const double factor = share < -0.5 ? 0.25 / -share : 1 + share;

    switch (quantity) {
    case Quantity::count: return varied_count(value, share);
    case Quantity::angle: {
        const double moved = value + share * std::clamp(std::abs(value), 10.0, 180.0);
        return rounded_change(value, std::fmod(moved, 360.0));
    }
    case Quantity::ratio:
        if (value == 1) return rounded_change(value, 1 + (factor - 1) / 4);
        if (value > 0) return rounded_change(value, std::pow(value, factor));
        break;
    case Quantity::amount: break;
    }
    return rounded_change(value, value == 0 ? std::abs(share) / 10 : value * factor);
}

std::string change_sentence(std::string_view subject, double before, double after) {
    return fmt::format("{} {} → {}", subject, plain_decimal(with_digits(before, 6)),
                       plain_decimal(after));
}

std::string in_words(std::string_view identifier) {
    std::string words;
    char previous = '_';
    for (const char c : identifier) {
        const bool starts_word = c >= 'A' && c <= 'Z' && previous >= 'a' && previous <= 'z';
        if (c != '_' && !words.empty() && (starts_word || previous == '_')) words += ' ';
        if (c != '_') words += c;
        previous = c;
    }
    return words.size() > 1 ? lower_case(words) : std::string(identifier);
}

ColourShift random_shift(const Edit& edit) {
    const Settings& settings = edit.settings;
    const double intensity = std::min(edit.intensity, 2.0);
    const auto share = [&](double percent) {
        return edit.random.uniform(-1, 1) * intensity * percent / 100;
    };
    ColourShift shift{360 * share(settings.hue_percent), 1 + share(settings.saturation_percent),
                      1 + share(settings.value_percent), 1 + share(settings.alpha_percent),
                      !settings.plain};
    if (!settings.hue_turns.empty() && edit.random.chance(intensity * intensity))
        shift.hue += edit.random.sign() * edit.random.pick(settings.hue_turns);
    return shift;
}

Paint shifted(Paint paint, const ColourShift& shift) {
    const auto scaled = [](double level, double factor) {
        return std::min(std::clamp(level, 0.0, 1.0) * std::max(factor, 0.1), 1.0);
    };
    const Hsv turned = shift.keeps_lightness
                           ? turned_evenly(paint.hsv, shift.hue)
                           : Hsv{paint.hsv.h + shift.hue, paint.hsv.s, paint.hsv.v};
    const bool stays_opaque = paint.alpha >= 1 && shift.alpha > 0.85;
    return {{turned.h, scaled(turned.s, shift.saturation), scaled(turned.v, shift.value)},
            stays_opaque ? 1 : scaled(paint.alpha, shift.alpha)};
}

bool is_neutral(const Paint& paint) {
    return paint.hsv.s < 0.03 || paint.hsv.v < 0.05;
}

Paint tinted(Paint neutral, Random& random) {
    const bool light = neutral.hsv.v > 0.85;
    neutral.hsv = {random.uniform(0, 360),
                   light ? random.uniform(0.08, 0.35) : random.uniform(0.5, 0.9),
                   std::max(neutral.hsv.v, random.uniform(0.35, 0.8))};
    return neutral;
}

Paint shifted_ground(Paint ground, const ColourShift& shift) {
    Paint paint = shifted(ground, shift);
    paint.alpha = ground.alpha;
    if (!shift.keeps_lightness) return paint;
    if (is_paper(ground)) paint.hsv.v = ground.hsv.v; // darkened paper only looks dirty
    paint.hsv = clear_of_mud(paint.hsv);
    return paint;
}

bool is_paper(const Paint& paint) {
    return paint.hsv.v > 0.85 && paint.hsv.s < 0.2;
}

Paint ground_for(std::span<const Paint> inks, Random& random) {
    const auto lightness = [](const Paint& paint) {
        return oklab_from_rgb(rgb_from_hsv(paint.hsv)).lightness;
    };
    constexpr double turns[] = {0, 25, -25, 160, 180, 200};
    constexpr double enough = 0.22;
    Paint best;
    double clearest = -1;
    for (int tries = 0; tries < 6 && clearest < enough; ++tries) {
        const Paint& ink = random.pick(inks);
        const double hue =
            (is_neutral(ink) ? random.uniform(0, 360) : ink.hsv.h) + random.pick(turns);
        const Hsv choices[] = {
            {hue, random.uniform(0.04, 0.2), random.uniform(0.93, 0.99)},  // paper
            {hue, random.uniform(0.45, 0.8), random.uniform(0.08, 0.24)},  // night
            {hue, random.uniform(0.3, 0.75), random.uniform(0.35, 0.85)}}; // bold
        const Paint ground{clear_of_mud(random.pick(choices))};
        double faintness = 0;
        for (const Paint& other : inks)
            faintness += 1 / (std::abs(lightness(other) - lightness(ground)) + 0.02);
        const double clarity = static_cast<double>(inks.size()) / faintness;
        if (clarity > clearest) std::tie(best, clearest) = std::tuple(ground, clarity);
    }
    return best;
}

std::string colour_sentence(const Paint& before, const Paint& after) {
    const std::string from = colour_name(before.hsv), to = colour_name(after.hsv);
    return from == to ? from + " shifted" : from + " → " + to;
}

std::string palette_sentence(const ColourShift& shift) {
    const double turn = std::round(std::remainder(shift.hue, 360.0));
    const char* tone = shift.saturation > 1.1   ? ", richer"
                       : shift.saturation < 0.9 ? ", softer"
                                                : "";
    return fmt::format("palette turned by {}°{}", turn + 0.0, tone);
}

} // namespace cultivar
