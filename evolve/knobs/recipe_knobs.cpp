// Recipes and Fractint files, which are written a line at a time.
#include "core/text.hpp"
#include "evolve/knobs/finders.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cultivar {
namespace {

struct KnownSetting {
    std::string_view spellings; // each with a space on either side
    std::string_view key, label;
    Role role = Role::amount;
};

constexpr KnownSetting known_settings[] = {
    {" iterations generations order depth n steps ", "steps", "Steps", Role::steps},
    {" angle δ θ ", "angle", "Angle", Role::angle},
    {" offset φ ", "offset", "Offset", Role::angle},
    {" width iw ", "width", "Width"},
    {" wc ", "widthChange", "Width change"},
    {" colours colors colour color ", "colour", "Colour"},
    {" heading ", "heading", "Heading", Role::angle},
    {" startX ", "startX", "Start x", Role::position},
    {" startY ", "startY", "Start y", Role::position},
};

// "start x" as "startX".
Knob setting_knob(const Lexemes& words, std::size_t first, std::size_t end) {
    std::string key = lower_case(words[first]);
    for (std::size_t i = first + 1; i < end; ++i) key += label_from(lower_case(words[i]) + '_');
    const KnownSetting* known = std::ranges::find_if(known_settings, [&](const KnownSetting& one) {
        return one.spellings.find(' ' + key + ' ') != key.npos;
    });
    if (known == std::end(known_settings))
        return {.key = key, .label = label_from(key), .is_named = true};
    return {.key = std::string(known->key),
            .label = std::string(known->label),
            .is_named = true,
            .role = known->role};
}

std::optional<Literal> colour_literal(const Lexemes& words, std::size_t i) {
    const std::optional<Colour> colour = parse_colour(words[i]);
    if (!colour) return std::nullopt;
    double packed = 0;
    for (const std::uint16_t channel : {colour->r, colour->g, colour->b, colour->a})
        packed = packed * 256 + (channel >> 8);
    return Literal{words.range(i), packed, Spelling::hex_colour};
}

// The numbers or colours that follow a name. Returns the first lexeme that is not one.
std::size_t add_values(const Lexemes& words, std::size_t i, Knob knob, std::vector<Knob>& knobs) {
    const bool takes_colours = knob.key.starts_with("colour") || knob.key == "background";
    for (; !words.starts_line(i); ++i) {
        if (words[i] == "," && !words.is_word(i + 1)) continue;
        const std::size_t end = i + (words[i] == "-" || words[i] == "−" ? 2 : 1);
        const bool is_colour = takes_colours || words.is(i, LexemeKind::colour);
        const auto literal =
            is_colour ? colour_literal(words, i) : words.number(i, end, Spelling::plain);
        if (!literal) break;
        knob.model = is_colour ? KnobModel::hex : KnobModel::number;
        knob.note = words.remark(end - 1);
        knobs.push_back(number_knob(knob, *literal));
        i = end - 1;
    }
    return i;
}

// Returns the first lexeme after the setting, or `i` if none starts here.
std::size_t add_setting(const Lexemes& words, std::size_t i, std::vector<Knob>& knobs) {
    if (words[i] == "#define") {
        const Knob knob{.key = std::string(words[i + 1]),
                        .label = label_from(words[i + 1]),
                        .is_named = true,
                        .role = role_from_name(words[i + 1], "", 0)};
        return add_values(words, i + 2, knob, knobs);
    }
    std::size_t end = i;
    while (words.is_word(end) && end < i + 4 && (end == i || !words.starts_line(end))) ++end;
    if (end == i) return i;
    Knob knob = setting_knob(words, i, end);
    if (words[end] == ":" || words[end] == "=") return add_values(words, end + 1, knob, knobs);
    if (knob.key != "angle") return i;
    knob.label = "Turns in a circle"; // Fractint's `Angle 6`
    knob.role = Role::count;
    return add_values(words, end, knob, knobs);
}

} // namespace

std::vector<Knob> recipe_knobs(const Lexemes& words) {
    std::vector<Knob> knobs;
    std::string_view head, symbol;
    std::size_t arguments_end = 0;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (words.starts_line(i)) arguments_end = 0;
        const bool in_arguments = i < arguments_end;
        if (words.starts_line(i) ||
            (!in_arguments && (words[i - 1] == ";" || words[i - 1] == ","))) {
            head = words.is_word(i) ? words[i] : "rule";
            const std::size_t found = knobs.size(), end = add_setting(words, i, knobs);
            if (knobs.size() > found) {
                i = end - 1;
                continue;
            }
        }
        if (words[i] == "(" && !in_arguments) {
            arguments_end = words.closer(i);
            symbol = words[i - 1];
        }
        const auto literal = words.number(i, i + 1, Spelling::magnitude);
        const bool is_weight = words[i - 1] == ":"
                                   ? words.starts_line(i + 1)
                                   : words[i - 1] == "(" && words.is(i + 2, LexemeKind::arrow);
        if (!literal || !(in_arguments || is_weight)) continue;
        const bool turns = symbol.find_first_of("+-&^\\/−") == 0;
        const std::string key = is_weight ? "chance" : turns ? "turn" : "value";
        knobs.push_back(number_knob(
            {.key = fmt::format("{}.{}", head, key),
             .label = is_weight || turns ? label_from(key) : fmt::format("{} value", symbol),
             .group = fmt::format("In {}", head),
             .role = key == "turn" && words[i - 1] == "(" ? Role::angle : Role::amount},
            *literal));
    }
    return knobs;
}

} // namespace cultivar
