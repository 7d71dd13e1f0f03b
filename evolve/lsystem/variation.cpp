#include "evolve/lsystem/formula.hpp"
#include "evolve/lsystem/operators.hpp"
#include "evolve/lsystem/style.hpp"
#include "evolve/lsystem/traits.hpp"
#include "evolve/operators/choose.hpp"
#include "evolve/operators/vary.hpp"

#include <fmt/core.h>

#include <cmath>

namespace cultivar::lsystem {
namespace {

constexpr double dot_length = 0.0002; // `F(0.0001, d, c)` is a dot, and its length means nothing

Quantity quantity_of(const Gene& gene, double value) {
    const bool is_whole = value == std::round(value);
    if (gene.roles & role::count && is_whole) return Quantity::count;
    if (gene.roles & role::factor)
        return gene.roles & role::compounds ? Quantity::ratio : Quantity::amount;
    return gene.roles & role::angle && !(gene.roles & role::size) ? Quantity::angle
                                                                  : Quantity::amount;
}

// An author names the numbers that matter, and spells out those that close a figure.
double appeal(const Gene& gene, const Settings& settings) {
    if (!gene.editable || !(gene.roles & role::geometry)) return 0;
    const std::optional<double> value = literal_value(*gene.expression);
    if (!value) {
        const auto* operation = std::get_if<Operation>(&gene.expression->node);
        if (!operation || operation->operands.size() == 1 || gene.roles & role::count) return 0;
        return settings.plain ? 1 : 0.08;
    }
    if (settings.plain) return 1;
    if (gene.roles & role::length && *value > 0 && *value < dot_length) return 0;
    if (gene.context.assignment || gene.roles & role::count) return 4;
    const bool closes_figure =
        quantity_of(gene, *value) == Quantity::angle && *value != 0 && std::fmod(*value, 90) == 0;
    return closes_figure ? 0.15 : 1;
}

Outcome change_number(const Gene& gene, const Edit& edit) {
    const double before = *literal_value(*gene.expression);
    const double after = varied(before, quantity_of(gene, before), edit);
    if (after == before) return {};
    *gene.expression = literal(after);
    return change_sentence(subject_of(gene), before, after);
}

Outcome change_operator(const Gene& gene) {
    Operator& op = std::get<Operation>(gene.expression->node).op;
    const Operator before = op;
    op = op == Operator::add        ? Operator::subtract
         : op == Operator::subtract ? Operator::add
         : op == Operator::multiply ? Operator::divide
                                    : Operator::multiply;
    return fmt::format("formula for {}: {} → {}", subject_of(gene), static_cast<char>(before),
                       static_cast<char>(op));
}

Outcome vary_weight(const Survey& survey, const Edit& edit) {
    const Passage* passage = choose(survey.passages(), edit.random, [](const Passage& candidate) {
        return candidate.editable && candidate.successor &&
               candidate.context.rule->successors.size() > 1;
    });
    if (!passage) return {};
    const double before = passage->successor->weight.value_or(1);
    // A weight has to move further than a length before anyone sees it.
    const double after =
        varied(before, Quantity::amount, {edit.settings, edit.random, 3 * edit.intensity});
    if (after == before || after == 0) return {};
    passage->successor->weight = after;
    return change_sentence("chance in " + place_name(passage->context), before, after);
}

} // namespace

Outcome vary_gene(const Cross& cross, const Edit& edit) {
    if (cross.child.is_spatial() && edit.random.chance(0.4))
        if (Outcome outcome = add_style(cross.child, edit)) return outcome;
    if (edit.random.chance(0.06))
        if (Outcome outcome = vary_weight(cross.child, edit)) return outcome;

    const Gene* gene = choose(cross.child.genes(), edit.random, [&](const Gene& candidate) {
        return appeal(candidate, edit.settings);
    });
    if (!gene) return {};
    const Expression original = *gene->expression;
    const double scale = cross.child.estimate(*gene->root, gene->context);
    Outcome outcome = literal_value(original) ? change_number(*gene, edit) : change_operator(*gene);
    const bool is_bare_number = gene->expression == gene->root && literal_value(original);
    if (edit.settings.plain || is_bare_number || keeps_scale(*gene, scale, cross.child))
        return outcome;
    *gene->expression = original;
    return {};
}

} // namespace cultivar::lsystem
