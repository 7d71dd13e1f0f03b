#include "evolve/knobs/implied_knobs.hpp"

#include "core/language.hpp"
#include "core/text/header.hpp"
#include "core/text/strings.hpp"
#include "evolve/knobs/finders.hpp"

#include <fmt/core.h>

namespace cultivar {
namespace {

struct DefaultSetting {
    std::string_view key;
    std::string_view l2, recipe, cfdg, old_cfdg; // as each writes its default
};

constexpr DefaultSetting canvas_settings[] = {
    {"background", "$__background = __hsv(0, 0, 1, 255);", "background: #ffffff",
     "CF::Background = [b 0]", "background { b 0 }"},
    {"heading", "$__heading = 0;", "heading: 0"},
    {"startX", "$__startX = 0;", "start x: 0"},
    {"startY", "$__startY = 0;", "start y: 0"},
};

constexpr DefaultSetting look_settings[] = {
    {"iterations"}, // its default depends on the rules
    {"angle", "", "angle: 90"},
    {"width", "", "width: 1"},
    {"taper", "", "taper: 1"},
    {"lengthRatio", "", "length ratio: 1"},
    {"randomAngle", "", "random angle: 0%"},
    {"randomLength", "", "random length: 0%"},
    {"waviness", "", "waviness: 0%"},
    {"tropism", "", "tropism: 0"},
    {"colours", "", "colours: #000000"},
};

std::size_t index_of(const Lexemes& words, std::string_view word) {
    std::size_t i = 0;
    while (i < words.size() && words[i] != word) ++i;
    return i;
}

bool is_old_cfdg(const Lexemes& words) {
    return index_of(words, "shape") == words.size() && index_of(words, "rule") < words.size();
}

std::string_view statement_for(const DefaultSetting& setting, const Lexemes& words,
                               const Language& language) {
    if (language.name == "l2") return setting.l2;
    if (language.name == "cfdg") return is_old_cfdg(words) ? setting.old_cfdg : setting.cfdg;
    return language.name == "recipe" ? setting.recipe : "";
}

// The end of the line above the first rule, or else of the text.
std::size_t place_in_recipe(std::string_view text, const Lexemes& words) {
    std::size_t i = 0;
    while (i < words.size() && !words.is(i, LexemeKind::arrow)) ++i;
    while (!words.starts_line(i)) --i;
    return std::min(text.find('\n', words.range((i == 0 ? words.size() : i) - 1).to), text.size());
}

// In L2 it goes first in the last script, which is the one that runs; in CFDG, before the start.
std::string with_statement(std::string text, const Lexemes& words, const Language& language,
                           std::string_view statement) {
    if (language.name == "recipe")
        return text.insert(place_in_recipe(text, words), fmt::format("\n{}", statement));
    for (std::size_t i = words.size(); i-- > 0;)
        if (words[i] == "lscript" && words[i + 2] == "{")
            return text.insert(words.range(i + 2).to, fmt::format("\n    {}", statement));
    const std::size_t start = words.range(index_of(words, "startshape")).from;
    const bool is_on_a_line = start == text.size() && !text.ends_with('\n');
    return text.insert(start, fmt::format("{}{}\n", is_on_a_line ? "\n" : "", statement));
}

bool has_statement(const Lexemes& words, const Language& language, std::string_view statement) {
    if (language.name == "recipe")
        return recipe_sets(words, statement.substr(0, statement.find(':')));
    return index_of(words, statement.substr(0, statement.find(' '))) < words.size();
}

std::vector<ImpliedKnob> implied_knobs(std::string_view text, const Language& language,
                                       std::span<const DefaultSetting> settings) {
    const Lexemes words(text, language);
    const std::vector<Knob> knobs = knobs_of(text, language);
    std::vector<ImpliedKnob> found;
    for (const DefaultSetting& setting : settings) {
        if (const Knob* knob = knob_with_key(knobs, setting.key)) {
            found.push_back({*knob, std::string(text)});
            continue;
        }
        const std::string_view statement = statement_for(setting, words, language);
        if (statement.empty() || has_statement(words, language, statement)) continue;
        std::string completed = with_statement(std::string(text), words, language, statement);
        const std::vector<Knob> more = knobs_of(completed, language);
        if (const Knob* knob = knob_with_key(more, setting.key))
            found.push_back({*knob, std::move(completed)});
    }
    return found;
}

} // namespace

std::vector<ImpliedKnob> canvas_knobs(std::string_view text, const Language& language) {
    return implied_knobs(text, language, canvas_settings);
}

std::vector<ImpliedKnob> look_knobs(std::string_view text, const Language& language) {
    if (language.name != "recipe") return {};
    return implied_knobs(text, language, look_settings);
}

bool can_keep_view(const Language& language) {
    return language.name == "cfdg";
}

std::string with_view_kept(std::string_view text, const Language& language, const View& view) {
    const Lexemes words(text, language);
    const bool is_old = is_old_cfdg(words);
    const auto figure = [](double value) { return plain_decimal(with_digits(value, 7)); };
    // Its x and y move the design, not the canvas.
    const std::string terms =
        fmt::format("s {} x {} y {}", figure(std::min(view.width, view.height) / view.scale),
                    figure(0 - view.centre_x), figure(0 - view.centre_y));
    const std::string statement = is_old ? "size { " + terms + " }" : "CF::Size = [" + terms + "]";

    std::string result(text);
    std::size_t i = 0;
    while (i < words.size() &&
           !(is_old ? words[i] == "size" && words[i + 1] == "{" : words[i] == "CF::Size"))
        ++i;
    const std::size_t close = words.closer(i + (is_old ? 1 : 2));
    const TextRange old =
        close < words.size() ? TextRange{words.range(i).from, words.range(close).to} : TextRange{};
    result = old.empty() ? with_statement(result, words, language, statement)
                         : result.replace(old.from, old.size(), statement);
    return with_header_setting(result, "frame", "");
}

} // namespace cultivar
