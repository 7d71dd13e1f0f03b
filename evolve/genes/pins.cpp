#include "evolve/genes/pins.hpp"

#include "core/text/header.hpp"
#include "core/text/strings.hpp"
#include "evolve/genes/former_keys.hpp"

#include <algorithm>

namespace cultivar {

std::vector<std::string> pins_of(std::string_view text) {
    if (text.find("pins=") == text.npos) return {};
    // Only its extension tells that a few bare rules are a recipe.
    const Source source{"pinned.lsys", std::string(text)};
    std::vector<std::string> pins;
    try {
        Diagnostics reported_elsewhere;
        pins = read_header(source, reported_elsewhere).pins;
        return with_present_keys(pins, source);
    } catch (const Error&) {
        return pins;
    }
}

Genome with_pins_renewed(Genome genome) {
    const std::vector<std::string> pins = pins_of(genome.text);
    if (!pins.empty()) genome.text = with_header_setting(genome.text, "pins", joined(pins, ","));
    return genome;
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

std::vector<Gene> pinned_among(std::span<const Gene> genes, std::string_view text) {
    std::vector<Gene> pinned;
    for (const std::string& pin : pins_of(text))
        if (const Gene* gene = gene_with_key(genes, pin)) pinned.push_back(*gene);
    return pinned;
}

bool keeps_pins(std::span<const Gene> pinned, const Genome& child) {
    if (pinned.empty()) return true;
    const std::vector<Gene> genes = genes_of(source_of(child));
    return std::ranges::all_of(pinned, [&](const Gene& hers) {
        // With another number of namesakes, the same key may mean a neighbour.
        const Gene* its = gene_with_key(genes, hers.key);
        return its && its->model == hers.model && its->namesakes == hers.namesakes &&
               std::ranges::equal(its->literals, hers.literals, {}, &Literal::value,
                                  &Literal::value);
    });
}

} // namespace cultivar
