// Recipes and Fractint files, which are written a line at a time.
#include "core/lsystem/recipe/keys.hpp"
#include "evolve/knobs/finders.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cultivar {
namespace {

// Where a key would not tell an artist what it does.
constexpr std::pair<std::string_view, std::string_view> setting_labels[] = {
    {"iterations", "Steps"},
    {"width", "Line width"},
    {"width change", "Width after each line"},
    {"taper", "Width at each branch"},
    {"length ratio", "Length at each branch"},
    {"random", "Randomness"},
    {"random angle", "Randomness of angles"},
    {"random length", "Randomness of lengths"},
    {"tropism", "Droop"},
    {"colours", "Colour"},
    {"yaw", "Camera turn"},
    {"pitch", "Camera tilt"},
};

// The usual spelling of the key that starts here, if one does. `end` is the lexeme after it.
std::string_view key_at(const Lexemes& words, std::size_t i, std::size_t& end) {
    std::string spelling;
    for (end = i; words.is_word(end) && end < i + 4 && (end == i || !words.starts_line(end)); ++end)
        spelling += words[end];
    return lsystem::usual_key(spelling);
}

bool starts_clause(const Lexemes& words, std::size_t i) {
    return words.starts_line(i) || words[i - 1] == ";" || words[i - 1] == ",";
}

// The key of "start x" is "startX", as in L2.
Knob setting_knob(std::string_view key) {
    Knob knob{.label = label_from(key), .is_named = true};
    for (std::size_t i = 0; i < key.size(); ++i)
        knob.key += key[i] == ' ' ? static_cast<char>(std::toupper(key[++i])) : key[i];
    for (const auto& [usual, label] : setting_labels)
        if (usual == key) knob.label = label;
    if (key == "iterations") knob.role = Role::steps;
    describe_turtle_setting(key, knob);
    return knob;
}

std::optional<Literal> colour_literal(const Lexemes& words, std::size_t i) {
    const std::optional<Colour> colour = parse_colour(words[i]);
    if (!colour) return std::nullopt;
    double packed = 0;
    for (const std::uint16_t channel : {colour->r, colour->g, colour->b, colour->a})
        packed = packed * 256 + (channel >> 8);
    return Literal{words.range(i), packed, Spelling::hex_colour};
}

// `hsv(h, s, v)`, perhaps with an alpha.
void add_hsv(const Lexemes& words, std::size_t i, Knob knob, std::vector<Knob>& knobs) {
    const std::size_t close = words.closer(i + 1);
    for (std::size_t at = i + 2; at < close; at += 2) {
        const std::optional<Literal> channel = words.number(at, at + 1, Spelling::plain);
        if (!channel || (at + 1 < close && words[at + 1] != ",")) return;
        knob.literals.push_back(*channel);
    }
    if (knob.literals.size() != 3 && knob.literals.size() != 4) return;
    knob.model = KnobModel::hsv;
    knob.range = {words.range(i).from, words.range(close).to};
    knobs.push_back(std::move(knob));
}

// Each of these returns the first lexeme that it has no use for.

std::size_t add_colours(const Lexemes& words, std::size_t i, Knob knob, std::vector<Knob>& knobs) {
    knob.model = KnobModel::hex;
    for (; !words.starts_line(i); ++i) {
        if (words[i] == "hsv" && words[i + 1] == "(") {
            add_hsv(words, i, knob, knobs);
            i = words.closer(i + 1);
        } else if (const std::optional<Literal> literal = colour_literal(words, i)) {
            knobs.push_back(number_knob(knob, *literal));
        } else if (words[i] != ",") {
            break;
        }
    }
    return i;
}

std::size_t add_value(const Lexemes& words, std::size_t i, Knob knob, std::vector<Knob>& knobs) {
    const std::size_t end = i + (words[i] == "-" || words[i] == "−" ? 2 : 1);
    const std::optional<Literal> literal = words.number(i, end, Spelling::plain);
    if (!literal) return words.is(i, LexemeKind::colour) ? add_colours(words, i, knob, knobs) : i;
    const bool has_decimal_comma = words[end] == "," && words.is(end + 1, LexemeKind::number);
    if (has_decimal_comma) return end + 2;
    // The first number of a formula is not the setting's value.
    if (!words.starts_line(end) && (words[end] == "/" || words[end] == "*")) knob.travel.reset();
    if (knob.note.empty()) knob.note = words.remark(end - 1);
    knobs.push_back(number_knob(std::move(knob), *literal));
    return end;
}

std::size_t add_setting(const Lexemes& words, std::size_t i, std::vector<Knob>& knobs) {
    if (words[i] == "#define") {
        const std::string_view name = words[i + 1];
        return add_value(words, i + 2,
                         {.key = std::string(name),
                          .label = label_from(name),
                          .is_named = true,
                          .role = role_from_name(name, "", 0)},
                         knobs);
    }
    std::size_t end = 0;
    const std::string_view key = key_at(words, i, end);
    if (key.empty()) return i;
    if (words[end] == ":" || words[end] == "=") ++end;
    const bool takes_colours = key.starts_with("colours") || key == "background";
    const Knob knob = setting_knob(key);
    if (takes_colours) return add_colours(words, end, knob, knobs);
    // A title or a picture's pixels may start with a number too.
    const bool takes_number = knob.travel || key == "iterations" || key == "random";
    return takes_number ? add_value(words, end, knob, knobs) : end;
}

} // namespace

bool recipe_sets(const Lexemes& words, std::string_view key) {
    for (std::size_t i = 0, end = 0; i < words.size(); ++i)
        if (starts_clause(words, i) && key_at(words, i, end) == key) return true;
    return false;
}

// Only `Angle 6`, which is a sixth of a circle, is a number to slide.
std::vector<Knob> fractint_knobs(const Lexemes& words) {
    std::vector<Knob> knobs;
    for (std::size_t i = 0, end = 0; i < words.size(); ++i)
        if (words.starts_line(i) && key_at(words, i, end) == "angle")
            add_value(words, words[end] == "=" ? end + 1 : end,
                      {.key = "angle",
                       .label = "Turns in a circle",
                       .is_named = true,
                       .travel = Travel{3, 50, 1}},
                      knobs);
    return knobs;
}

std::vector<Knob> recipe_knobs(const Lexemes& words) {
    std::vector<Knob> knobs;
    std::string_view head, symbol;
    std::size_t arguments_end = 0;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (words.starts_line(i)) arguments_end = 0;
        const bool in_arguments = i < arguments_end;
        if (!in_arguments && starts_clause(words, i)) {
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
