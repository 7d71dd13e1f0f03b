#include "render/formats/paper.hpp"

#include "core/text/strings.hpp"

#include <algorithm>
#include <charconv>

namespace cultivar {
namespace {

constexpr NamedPaper papers[] = {{"A0", {841, 1189}},       {"A1", {594, 841}},
                                 {"A2", {420, 594}},        {"A3", {297, 420}},
                                 {"A4", {210, 297}},        {"A5", {148, 210}},
                                 {"A6", {105, 148}},        {"Letter", {215.9, 279.4}},
                                 {"Legal", {215.9, 355.6}}, {"Tabloid", {279.4, 431.8}}};

constexpr std::pair<std::string_view, double> paper_units[] = {
    {"mm", 1}, {"cm", 10}, {"in", millimetres_an_inch}};

std::optional<Paper> measured_paper(const std::string& text) {
    const char* end = text.data() + text.size();
    Paper paper;
    const char* cross = std::from_chars(text.data(), end, paper.width).ptr;
    if (*cross != 'x') return std::nullopt;
    const std::string_view unit = std::from_chars(cross + 1, end, paper.height).ptr;
    const auto* known =
        std::ranges::find_if(paper_units, [&](const auto& row) { return row.first == unit; });
    if (known == std::end(paper_units)) return std::nullopt;
    for (double* side : {&paper.width, &paper.height}) {
        *side *= known->second;
        if (!(*side >= shortest_paper && *side <= longest_paper)) return std::nullopt;
    }
    return paper;
}

} // namespace

std::span<const NamedPaper> named_papers() {
    return papers;
}

std::optional<Paper> parse_paper(std::string_view text) {
    const std::string wanted = lower_case(trimmed(text));
    for (const auto& [name, upright] : papers) {
        if (wanted == lower_case(name)) return upright;
        if (wanted == lower_case(name) + "-landscape") return Paper{upright.height, upright.width};
    }
    return measured_paper(wanted);
}

} // namespace cultivar
