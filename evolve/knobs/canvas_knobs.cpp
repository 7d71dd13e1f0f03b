#include "evolve/knobs/canvas_knobs.hpp"

#include "core/language.hpp"
#include "evolve/knobs/finders.hpp"

#include <fmt/core.h>

namespace cultivar {
namespace {

struct CanvasSetting {
    std::string_view key;
    std::string_view l2, recipe, cfdg, old_cfdg; // as each writes its default
};

constexpr CanvasSetting canvas_settings[] = {
    {"background", "$__background = __hsv(0, 0, 1, 255);", "background: #ffffff",
     "CF::Background = [b 0]", "background { b 0 }"},
    {"heading", "$__heading = 0;", "heading: 0"},
    {"startX", "$__startX = 0;", "start x: 0"},
    {"startY", "$__startY = 0;", "start y: 0"},
};

std::size_t index_of(const Lexemes& words, std::string_view word) {
    std::size_t i = 0;
    while (i < words.size() && words[i] != word) ++i;
    return i;
}

bool is_old_cfdg(const Lexemes& words) {
    return index_of(words, "shape") == words.size() && index_of(words, "rule") < words.size();
}

std::string_view statement_for(const CanvasSetting& setting, const Lexemes& words,
                               const Language& language) {
    if (language.name == "l2") return setting.l2;
    if (language.name == "cfdg") return is_old_cfdg(words) ? setting.old_cfdg : setting.cfdg;
    return language.extension == ".lsys" ? setting.recipe : "";
}

// In L2, first in the last script, which is the one that runs. In CFDG, before its start. In a
// recipe, last.
std::string with_statement(std::string text, const Lexemes& words, std::string_view statement) {
    for (std::size_t i = words.size(); i-- > 0;)
        if (words[i] == "lscript" && words[i + 2] == "{")
            return text.insert(words.range(i + 2).to, fmt::format("\n    {}", statement));
    const std::size_t start = words.range(index_of(words, "startshape")).from;
    if (start == text.size() && !text.ends_with('\n'))
        return fmt::format("{}\n{}\n", text, statement);
    return text.insert(start, fmt::format("{}\n", statement));
}

} // namespace

std::vector<CanvasKnob> canvas_knobs(std::string_view text, const Language& language) {
    const Lexemes words(text, language);
    const std::vector<Knob> knobs = knobs_of(text, language);
    std::vector<CanvasKnob> found;
    for (const CanvasSetting& setting : canvas_settings) {
        if (const Knob* knob = knob_with_key(knobs, setting.key)) {
            found.push_back({*knob, std::string(text)});
            continue;
        }
        const std::string_view statement = statement_for(setting, words, language);
        const std::string_view name = statement.substr(0, statement.find_first_of(" "));
        if (statement.empty() || index_of(words, name) < words.size()) continue;
        std::string completed = with_statement(std::string(text), words, statement);
        const std::vector<Knob> more = knobs_of(completed, language);
        if (const Knob* knob = knob_with_key(more, setting.key))
            found.push_back({*knob, std::move(completed)});
    }
    return found;
}

} // namespace cultivar
