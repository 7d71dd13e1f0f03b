#include "evolve/knobs/pins.hpp"

#include "core/text/header.hpp"
#include "core/text/strings.hpp"
#include "evolve/knobs/knob.hpp"
#include "evolve/operators/vary.hpp"

#include <algorithm>

namespace cultivar {
namespace {

std::vector<double> values_of(const Knob& knob) {
    std::vector<double> values;
    values.reserve(knob.literals.size());
    for (const Literal& literal : knob.literals) values.push_back(literal.value);
    return values;
}

// With another number of namesakes, the same key may mean a neighbour.
bool is_same_knob(const Knob& hers, const Knob* its) {
    return its && its->model == hers.model && its->namesakes == hers.namesakes &&
           its->literals.size() == hers.literals.size();
}

// Drops the sentences that tell of just this change. Returns whether there were any.
bool retract(std::vector<Change>& changes, double before, double after) {
    const std::string ending = change_sentence("", before, after);
    return std::erase_if(changes,
                         [&](const Change& one) { return one.sentence.ends_with(ending); }) > 0;
}

} // namespace

std::vector<std::string> pins_of(std::string_view text) {
    if (text.find("pins=") == text.npos) return {};
    try {
        Diagnostics reported_elsewhere;
        return read_header({"", std::string(text)}, reported_elsewhere).pins;
    } catch (const Error&) {
        return {};
    }
}

bool is_pinned(std::string_view text, std::string_view key) {
    return std::ranges::count(pins_of(text), key) > 0;
}

std::string with_pin(std::string_view text, std::string_view key, bool pinned) {
    std::vector<std::string> pins = pins_of(text);
    std::erase(pins, key);
    if (pinned) pins.emplace_back(key);
    return with_header_setting(text, "pins", joined(pins, ","));
}

bool restore_pins(const Genome& mother, Individual& child) {
    const Language& language = *mother.language;
    const std::vector<std::string> pins = pins_of(mother.text);
    const std::vector<Knob> her_knobs = knobs_of(mother.text, language);
    std::string& text = child.genome.text;
    text = with_header_setting(text, "pins", joined(pins, ","));

    std::vector<Knob> knobs = knobs_of(text, language);
    std::vector<std::string> kept;
    for (const std::string& pin : pins) {
        const Knob* hers = knob_with_key(her_knobs, pin);
        const Knob* its = knob_with_key(knobs, pin);
        if (!hers) continue;
        if (!is_same_knob(*hers, its)) return false;
        if (values_of(*its) == values_of(*hers)) continue;
        if (!retract(child.changes, hers->value(), its->value()))
            kept.push_back(lower_case(hers->label));
        text = with_values(text, *its, values_of(*hers));
        knobs = knobs_of(text, language);
    }
    if (child.changes.empty() || text == mother.text) return false;
    if (!kept.empty()) child.changes.back().sentence += " (but pinned: " + joined(kept, ", ") + ")";
    return true;
}

} // namespace cultivar
