#include "evolve/knobs/knob.hpp"

#include "core/language.hpp"
#include "core/text/strings.hpp"
#include "evolve/knobs/finders.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace cultivar {
namespace {

std::string hex_spelling(double packed) {
    const auto bits = static_cast<std::uint32_t>(packed);
    return (bits & 0xff) == 0xff ? fmt::format("#{:06x}", bits >> 8) : fmt::format("#{:08x}", bits);
}

std::string spelt(double value, Spelling spelling) {
    if (spelling == Spelling::hex_colour) return hex_spelling(value);
    std::string digits = plain_decimal(std::abs(value));
    if (value >= 0) return digits;
    switch (spelling) {
    case Spelling::subtraction: return "0 - " + digits;
    case Spelling::magnitude: return "0";
    default: return "-" + digits;
    }
}

// Red, green, blue and alpha, from 0 to 255.
std::vector<double> bytes_of(Paint paint) {
    const Rgb rgb = rgb_from_hsv(paint.hsv);
    return {std::round(rgb.r * 255), std::round(rgb.g * 255), std::round(rgb.b * 255),
            std::round(paint.alpha * 255)};
}

double packed_bytes(Paint paint) {
    double packed = 0;
    for (const double byte : bytes_of(paint)) packed = packed * 256 + byte;
    return packed;
}

std::vector<double> values_for(KnobModel model, Paint paint) {
    const auto hundredths = [](double share) { return std::round(share * 100) / 100; };
    const double hue = std::round(paint.hsv.h), saturation = hundredths(paint.hsv.s);
    switch (model) {
    case KnobModel::hex: return {packed_bytes(paint)};
    case KnobModel::rgb: return bytes_of(paint);
    case KnobModel::hsv:
        return {hue, saturation, hundredths(paint.hsv.v), std::round(paint.alpha * 255)};
    default:
        return {hue, saturation, hundredths(paint.hsv.v - (model == KnobModel::from_white ? 1 : 0)),
                hundredths(paint.alpha - 1)};
    }
}

} // namespace

std::vector<Knob> knobs_of(std::string_view text, const Language& language) {
    const Lexemes words(text, language);
    std::vector<Knob> knobs = language.name == "cfdg"       ? cfdg_knobs(words)
                              : language.name == "l2"       ? l2_knobs(words)
                              : language.name == "fractint" ? fractint_knobs(words)
                                                            : recipe_knobs(words);
    std::map<std::string, int> total, seen;
    for (const Knob& knob : knobs) ++total[knob.key];
    for (Knob& knob : knobs) {
        knob.namesakes = total[knob.key];
        const int place = ++seen[knob.key];
        if (place == 1) continue;
        knob.key += fmt::format(".{}", place);
        knob.label += fmt::format(" {}", place);
    }
    return knobs;
}

const Knob* knob_with_key(std::span<const Knob> knobs, std::string_view key) {
    const auto found = std::ranges::find(knobs, key, &Knob::key);
    return found == knobs.end() ? nullptr : &*found;
}

std::string with_values(std::string_view text, const Knob& knob, std::span<const double> values) {
    // From the end, so that the places stay true. One variable may be in two channels.
    std::map<std::size_t, std::pair<std::size_t, std::string>, std::greater<>> changes;
    for (std::size_t i = 0; i < knob.literals.size(); ++i) {
        const Literal& literal = knob.literals[i];
        if (values[i] == literal.value) continue;
        auto& [length, written] = changes[literal.range.from];
        length = literal.range.size();
        if (length > 0) written.clear();
        written.append(literal.lead).append(spelt(values[i], literal.spelling));
    }
    std::string result(text);
    for (const auto& [from, change] : changes) result.replace(from, change.first, change.second);
    return result;
}

Paint paint_of(Colour colour) {
    constexpr double full = 0xffff;
    return {hsv_from_rgb({colour.r / full, colour.g / full, colour.b / full}), colour.a / full};
}

Paint paint_of(const Knob& knob) {
    const auto at = [&](std::size_t i) { return knob.literals[i].value; };
    const auto share = [](double value) { return std::clamp(value, 0.0, 1.0); };
    const auto hue = [&] { return at(0) - 360 * std::floor(at(0) / 360); };
    switch (knob.model) {
    case KnobModel::hex: return paint_of(parse_colour(hex_spelling(at(0))).value_or(black));
    case KnobModel::rgb:
        return {hsv_from_rgb({share(at(0) / 255), share(at(1) / 255), share(at(2) / 255)}),
                has_alpha(knob) ? share(at(3) / 255) : 1};
    case KnobModel::hsv:
        return {{hue(), share(at(1)), share(at(2))}, has_alpha(knob) ? share(at(3) / 255) : 1};
    default:
        return {{hue(), share(at(1)), share(at(2) + (knob.model == KnobModel::from_white ? 1 : 0))},
                share(1 + at(3))};
    }
}

bool has_alpha(const Knob& knob) {
    return knob.model == KnobModel::hex || knob.literals.size() == 4;
}

std::string with_paint(std::string_view text, const Knob& knob, Paint paint) {
    std::vector<double> values = values_for(knob.model, paint);
    // A channel that has not moved keeps its digits, however many.
    const std::vector<double> before = values_for(knob.model, paint_of(knob));
    for (std::size_t i = 0; i < knob.literals.size(); ++i)
        if (values[i] == before[i]) values[i] = knob.literals[i].value;
    return with_values(text, knob, values);
}

std::string hex_of(Paint paint) {
    return hex_spelling(packed_bytes(paint));
}

} // namespace cultivar
