#include "core/cfdg/syntax/print_expression.hpp"
#include "evolve/cfdg/genes.hpp"
#include "evolve/cfdg/operators.hpp"
#include "evolve/cfdg/terms.hpp"
#include "evolve/operators/choose.hpp"
#include "evolve/operators/vary.hpp"

#include <fmt/core.h>

namespace cultivar::cfdg {
namespace {

// An author names the numbers that matter, and spells out those that close a figure.
double appeal(const Gene& gene, const Survey& survey) {
    const unsigned roles = gene.purpose.roles;
    const std::optional<double> value = literal_value(*gene.expression);
    if (!value) return roles & role::count ? 0 : 0.05;
    const bool is_whole = *value == std::round(*value);
    if (roles & role::count && is_whole) return gene.in_formula || *value < 2 ? 0 : 3;
    if (std::holds_alternative<Variable>(gene.declaration->node) && !gene.in_formula) return 3;
    if (!gene.site) return 0.3;

    const Site& site = *gene.site;
    if (site.is_start() && gene.term && !gene.purpose.is_colour()) return 0.05;
    if (roles & role::angle && gene.term && closed_turns(site, survey) != 0)
        return site.scale < 0.999 ? 1 : 0;
    const bool closes_figure = roles & role::angle && !site.recurs &&
                               (std::fmod(*value, 45) == 0 || std::fmod(*value, 60) == 0);
    return std::sqrt(std::min(1.0, 5 * site.chance)) * (site.compounds() ? 2.5 : 1) *
           (closes_figure ? 0.1 : 1) * (gene.in_formula ? 0.5 : 1);
}

// The same number for the same purpose in one shape is most likely one idea, such as a symmetry.
bool are_twins(const Gene& a, const Gene& b) {
    const auto first = literal_value(*a.expression), second = literal_value(*b.expression);
    return a.declaration == b.declaration && a.name == b.name && first && second && *first != 0 &&
           std::abs(*first) == std::abs(*second) && a.purpose.roles == b.purpose.roles;
}

// A ring stays closed when its count changes.
void close_ring(const Site& site, double turns, const Survey& survey) {
    Expression& angle = find_term(*site.adjustment, TermKind::rotate)->arguments[0];
    if (constant_value(angle))
        angle = share_of_turn(survey.turns_of(*site.loop, site.scope), turns);
}

Outcome change_number(const Gene& gene, std::span<const Gene> genes, const Survey& survey,
                      const Edit& edit) {
    const double before = literal_value(*gene.expression).value_or(0);
    const bool plain = edit.settings.plain;
    const bool is_factor = gene.in_formula && !plain && before != 0;
    const bool shrinks = gene.purpose.roles & role::compounds && before > 0.5 && before < 1;
    const double after = is_factor
                             ? varied(before, shrinks ? Quantity::ratio : Quantity::amount, edit)
                             : varied(before, gene.purpose, edit);
    if (after == before) return {};

    std::vector<const Gene*> changed;
    const bool together = !plain && edit.random.chance(0.85);
    for (const Gene& other : genes)
        if (&other == &gene || (together && are_twins(gene, other))) changed.push_back(&other);
    std::vector<std::pair<const Site*, double>> rings;
    for (const Gene* each : changed) {
        if (each->site && each->purpose.roles & role::count && !each->term && !plain)
            if (const double turns = closed_turns(*each->site, survey); turns != 0)
                rings.emplace_back(each->site, turns);
        *each->expression = literal(literal_value(*each->expression) == before ? after : -after);
    }
    for (const auto& [site, turns] : rings) close_ring(*site, turns, survey);
    return change_sentence(gene_words(gene), before, after);
}

Outcome change_operator(const Gene& gene) {
    const std::string before = print_expression(*gene.expression);
    Operator& op = std::get<Operation>(gene.expression->node).op;
    op = op == Operator::add        ? Operator::subtract
         : op == Operator::multiply ? Operator::divide
         : op == Operator::divide   ? Operator::multiply
                                    : Operator::add;
    return fmt::format("{} {} → {}", gene_words(gene), before, print_expression(*gene.expression));
}

Outcome vary_one(const Survey& survey, Focus focus, const Edit& edit) {
    const std::vector<Gene> genes = genes_of(survey);
    const Gene* gene = choose(genes, edit.random, [&](const Gene& candidate) -> double {
        const Purpose& purpose = candidate.purpose;
        if (!purpose.suits(focus) || (focus != Focus::colour && purpose.is_colour())) return 0;
        if (edit.settings.plain) return 1;
        const auto* operation = std::get_if<Operation>(&candidate.expression->node);
        const bool is_wild = operation && !literal_value(*candidate.expression) &&
                             (operation->op >= Operator::multiply || edit.intensity < 1);
        return is_wild ? 0 : appeal(candidate, survey);
    });
    if (!gene) return {};
    return literal_value(*gene->expression) ? change_number(*gene, genes, survey, edit)
                                            : change_operator(*gene);
}

Outcome vary_shape_gene(const Cross& cross, const Edit& edit) {
    return vary_one(cross.child, edit.settings.focus, edit);
}

Outcome vary_weight(const Cross& cross, const Edit& edit) {
    const Part* part = choose(cross.child.parts(), edit.random, [](const Part& candidate) {
        return candidate.editable && candidate.shape->rules.size() > 1;
    });
    if (!part) return {};
    Rule& rule = edit.random.pick(part->shape->rules);
    const double before = chance_of(rule, *part->shape);
    // A weight has to move further than a length before anyone sees it.
    const double factor = std::pow(1 + edit.settings.variation_percent / 100,
                                   edit.random.sign() * edit.random.uniform(1, 3) * edit.intensity);
    rule.weight = with_digits((rule.weight > 0 ? rule.weight : 1) * factor, 2);
    return fmt::format("chance of one kind of {} {}% → {}%", in_words(part->shape->name),
                       with_digits(100 * before, 3),
                       with_digits(100 * chance_of(rule, *part->shape), 3));
}

} // namespace

Outcome vary_gene(const Cross& cross, const Edit& edit) {
    return try_moves({{vary_shape_gene, 10}, {vary_weight, 1}}, cross, edit);
}

Outcome vary_colour_gene(const Cross& cross, const Edit& edit) {
    return vary_one(cross.child, Focus::colour, edit);
}

} // namespace cultivar::cfdg
