#include "core/lsystem/syntax/walk.hpp"
#include "evolve/lsystem/formula.hpp"
#include "evolve/lsystem/operators.hpp"
#include "evolve/lsystem/traits.hpp"
#include "evolve/operators/choose.hpp"
#include "evolve/operators/vary.hpp"

#include <cmath>

namespace cultivar::lsystem {
namespace {

constexpr std::size_t longest_tidy_formula = 11, longest_formula = 120; // in nodes

// The parameters, and the variables that are sure to be set here. Colours are not arithmetic.
std::vector<Expression> terminals_for(const Gene& gene, const Survey& survey, const Edit& edit) {
    const Context& context = gene.context;
    std::vector<Expression> terminals;
    const auto add = [&](const std::string& name, std::size_t copies) {
        const Roles roles = survey.roles_of(name, context);
        if (!(roles & role::paint) || roles & role::geometry)
            terminals.insert(terminals.end(), copies, {Variable{name}});
    };
    for (const Context& variable : survey.variables()) {
        if (variable.assignment == context.assignment) break;
        if ((!variable.system && !variable.assignment->name.starts_with("__")) ||
            (variable.system && variable.system == context.system))
            add(variable.assignment->name, 1);
    }
    // A parameter differs from module to module, so it makes the more interesting formula.
    const std::size_t copies = 1 + terminals.size();
    if (context.rule)
        for (const std::string& name : context.rule->parameters) add(name, copies);
    if (terminals.empty() || edit.settings.plain || has_chance(survey) ||
        edit.random.chance(0.05 * edit.intensity))
        terminals.insert(terminals.end(), 1 + terminals.size() / 5, {FunctionCall{"__random", {}}});
    return terminals;
}

// Koza's methods: `full` puts every leaf at the greatest depth, `grow` stops anywhere.
Expression random_tree(int depth, bool full, const std::vector<Expression>& terminals,
                       Random& random) {
    if (depth <= 1 || (!full && random.chance(0.35)))
        return random.chance(0.3) ? literal(with_digits(std::exp2(random.uniform(-2, 2)), 2))
                                  : random.pick(terminals);
    constexpr Operator operators[] = {Operator::add, Operator::subtract, Operator::multiply,
                                      Operator::divide};
    const Operator op = random.pick(operators);
    Expression left = random_tree(depth - 1, full, terminals, random);
    return combined(op, std::move(left), random_tree(depth - 1, full, terminals, random));
}

// As in `$a - $a` or `$a / $a`.
bool says_nothing(const Expression& expression) {
    bool found = literal_value(expression).has_value();
    for_each_node(expression, [&](const Expression& node) {
        if (const auto* operation = std::get_if<Operation>(&node.node))
            found |= operation->op != Operator::multiply &&
                     operation->operands.front() == operation->operands.back();
    });
    return found;
}

// As `360 / $petals` does. A figure's symmetry hangs on such an angle.
bool divides_circle(const Gene& gene, const Survey& survey) {
    bool counts = false;
    for_each_node(*gene.root, [&](const Expression& node) {
        if (const auto* variable = std::get_if<Variable>(&node.node))
            counts |= (survey.roles_of(variable->name, gene.context) & role::count) != 0;
    });
    return counts && gene.roles & role::angle;
}

// Scales a new formula to about the value of the old, so that the picture is changed and not lost.
std::optional<Expression> fitted(Expression tree, const Gene& gene, const Survey& survey,
                                 const Edit& edit) {
    const double old_value = survey.estimate(*gene.expression, gene.context);
    const double new_value = survey.estimate(tree, gene.context);
    if (says_nothing(tree) || old_value == 0 || new_value == 0) return {};
    const double factor = varied(old_value / new_value, Quantity::amount, edit);
    if (factor <= 1e-4 || factor >= 1e5) return {};
    return times(std::move(tree), factor);
}

} // namespace

Outcome create_expression(const Cross& cross, const Edit& edit) {
    const Settings& settings = edit.settings;
    const Gene* gene = choose(cross.child.genes(), edit.random, [&](const Gene& candidate) {
        if (!candidate.editable || !(candidate.roles & role::geometry) ||
            candidate.roles & role::count)
            return 0;
        // Outside a rule there is no parameter, so a formula is only a number in disguise.
        return settings.plain || (candidate.context.rule && !divides_circle(candidate, cross.child))
                   ? 1
                   : 0;
    });
    if (!gene) return {};

    const std::vector<Expression> terminals = terminals_for(*gene, cross.child, edit);
    const std::size_t rest = node_count(*gene->root) - node_count(*gene->expression);
    const std::size_t room =
        settings.plain ? longest_formula : std::max(longest_tidy_formula, node_count(*gene->root));
    for (int tries = 0; tries < 8; ++tries) {
        const bool full = settings.creative_method == TreeMethod::either
                              ? edit.random.chance(0.5)
                              : settings.creative_method == TreeMethod::full;
        const int depth = 1 + static_cast<int>(edit.random.below(settings.creative_depth));
        std::optional<Expression> tree = random_tree(depth, full, terminals, edit.random);
        if (!settings.plain) tree = fitted(std::move(*tree), *gene, cross.child, edit);
        if (!tree || *tree == *gene->expression || rest + node_count(*tree) > room) continue;

        const double scale = cross.child.estimate(*gene->root, gene->context);
        std::swap(*gene->expression, *tree);
        if (!settings.plain && !keeps_scale(*gene, scale, cross.child)) {
            std::swap(*gene->expression, *tree);
            continue;
        }
        return "new formula for " + subject_of(*gene);
    }
    return {};
}

} // namespace cultivar::lsystem
