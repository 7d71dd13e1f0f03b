#include "core/cfdg/syntax/print_expression.hpp"
#include "core/cfdg/vocabulary.hpp"
#include "evolve/cfdg/declarations.hpp"
#include "evolve/cfdg/genes.hpp"
#include "evolve/cfdg/operators.hpp"
#include "evolve/cfdg/terms.hpp"
#include "evolve/operators/choose.hpp"
#include "evolve/operators/vary.hpp"

#include <fmt/core.h>

namespace cultivar::cfdg {
namespace {

Expressions terminals_in(const Binding* scope) {
    Expressions names;
    for (const Binding* binding = scope; binding; binding = binding->outer)
        if (binding->value && !binding->name.empty() && !is_setting(binding->name) &&
            look_up(scope, binding->name) == binding)
            names.push_back({Name{std::string(binding->name)}});
    return names;
}

// A tree of arithmetic. What is constant in it is worked out, unless the settings are plain.
Expression random_tree(int depth, bool full, const Expressions& terminals, const Edit& edit) {
    Random& random = edit.random;
    if (depth <= 1 || (!full && random.chance(0.4)))
        return terminals.empty() || random.chance(0.4)
                   ? literal(with_digits(random.uniform(0.1, 5), 2))
                   : random.pick(terminals);
    constexpr Operator operators[] = {Operator::add, Operator::subtract, Operator::multiply,
                                      Operator::divide};
    const Operator op = random.pick(operators);
    Expression left = random_tree(depth - 1, full, terminals, edit);
    Expression tree = formula(op, std::move(left), random_tree(depth - 1, full, terminals, edit));
    const std::optional<double> value = constant_value(tree);
    return value && !edit.settings.plain ? literal(with_digits(*value, 2)) : tree;
}

// Outside plain settings the new formula is scaled to about the old one's value.
Outcome grow_formula(const Cross& cross, const Edit& edit) {
    const Survey& survey = cross.child;
    const auto& settings = edit.settings;
    const std::vector<Gene> genes = genes_of(survey);
    const Gene* gene = choose(genes, edit.random, [&](const Gene& candidate) {
        if (!candidate.purpose.suits(Focus::shape) || candidate.purpose.roles & role::count)
            return false;
        return settings.plain || (candidate.term && candidate.site && candidate.site->in_rule() &&
                                  !candidate.in_formula && !candidate.site->compounds());
    });
    if (!gene) return {};
    const Binding* scope = gene->site ? gene->site->scope : nullptr;
    const bool full = settings.creative_method == TreeMethod::either
                          ? edit.random.chance(0.5)
                          : settings.creative_method == TreeMethod::full;
    Expression tree = random_tree(settings.creative_depth, full, terminals_in(scope), edit);
    const auto before = estimate(*gene->expression, survey.design(), scope);
    const auto after = estimate(tree, survey.design(), scope);
    if (!after) return {};
    if (!settings.plain) {
        if (!before || *before == 0 || *after == 0 || constant_value(tree)) return {};
        tree = times(std::move(tree), *before / *after);
    }
    const std::string old = print_expression(*gene->expression);
    *gene->expression = std::move(tree);
    return fmt::format("{} {} → {}", gene_words(*gene), old, print_expression(*gene->expression));
}

// The one number of an angle or a size, which is added if it is not there. Null if it is a formula.
Expression* number_for(Adjustment& adjustment, TermKind kind) {
    if (!find_term(adjustment, kind))
        adjustment.terms.push_back(make_term(kind, kind == TermKind::size));
    Expressions& arguments = find_term(adjustment, kind)->arguments;
    return arguments.size() == 1 && literal_value(arguments[0]) ? arguments.data() : nullptr;
}

// Adds `spread(value, step)` to the angle or the size of a call.
template <class Spread>
Outcome modulate(const Site& site, std::string_view verb, const Edit& edit, const Spread& spread) {
    const bool turns = site.call->name != "CIRCLE" && edit.random.chance(site.recurs ? 0.9 : 0.5);
    const TermKind kind = turns ? TermKind::rotate : TermKind::size;
    Expression* number = number_for(*site.adjustment, kind);
    if (!number) return {};
    const double value = literal_value(*number).value_or(0);
    // Steps either way mostly cancel, so they can be larger than steps one way.
    Purpose purpose = purpose_of({kind}, 0, &site);
    if (turns) purpose.life = std::sqrt(purpose.life);
    const double step = 1.5 * std::abs(step_for(value, purpose, edit));
    *number = spread(value, with_digits(turns ? step : std::min(step, 0.7 * std::abs(value)), 2));
    return fmt::format("{} of {} now {}", term_noun(kind), site_words(site), verb);
}

Outcome add_jitter(const Cross& cross, const Edit& edit) {
    const Site* site = choose(cross.child.sites(), edit.random, [](const Site& s) {
        const bool repeats = s.around || (s.owner && s.owner->recurs());
        return s.editable && s.in_rule() && s.call && repeats ? s.chance : 0;
    });
    if (!site) return {};
    return modulate(*site, "varies by chance", edit, [](double value, double step) {
        return formula(Operator::plus_minus, literal(value), literal(step));
    });
}

// A whole number of waves, so that a ring has no seam.
Outcome add_wave(const Cross& cross, const Edit& edit) {
    const Survey& survey = cross.child;
    const Site* site = choose(survey.sites(), edit.random, [&](const Site& s) {
        return s.editable && s.in_rule() && s.call && !s.recurs && s.around &&
               survey.turns_of(*s.around, s.scope) >= 6;
    });
    if (!site) return {};
    Loop& loop = *site->around;
    if (loop.index.empty()) loop.index = fresh_name("i", names_in(survey.design()));
    const double count = survey.turns_of(loop, site->scope);
    const double waves = std::floor(edit.random.uniform(2, std::min(count / 2 + 1, 9.0)));
    const Expression wave{Application{
        "cos", {formula(Operator::multiply, {Name{loop.index}}, share_of_turn(count, waves))}}};
    return modulate(*site, "rises and falls in waves", edit,
                    [&](double value, double step) { return plus(times(wave, step), value); });
}

} // namespace

Outcome create_expression(const Cross& cross, const Edit& edit) {
    if (edit.settings.plain) return grow_formula(cross, edit);
    return try_moves({{grow_formula, 1}, {add_jitter, 1.5}, {add_wave, 3}}, cross, edit);
}

} // namespace cultivar::cfdg
