#include "evolve/cfdg/declarations.hpp"
#include "evolve/cfdg/operators.hpp"
#include "evolve/cfdg/terms.hpp"
#include "evolve/operators/choose.hpp"
#include "evolve/operators/vary.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cultivar::cfdg {
namespace {

constexpr std::size_t crowded = 6; // rules of a shape, beyond which none is added

// Percentages leave no room for another rule.
void use_weights(ShapeDefinition& shape) {
    if (std::ranges::none_of(shape.rules, &Rule::percentage)) return;
    const ShapeDefinition before = shape;
    for (std::size_t i = 0; i < shape.rules.size(); ++i) {
        shape.rules[i].weight =
            with_digits(std::max(100 * chance_of(before.rules[i], before), 1e-6), 4);
        shape.rules[i].percentage = false;
    }
}

const Part* choose_by_rules(const Survey& survey, const Edit& edit, std::size_t least) {
    return choose(survey.parts(), edit.random, [&](const Part& part) {
        const std::size_t count = part.shape->rules.size();
        return part.editable && !part.shape->is_path && count >= least ? static_cast<double>(count)
                                                                       : 0;
    });
}

} // namespace

Block& split_rule(const Site& site, double share) {
    ShapeDefinition& shape = *site.owner->shape;
    use_weights(shape);
    Rule copy{site.rule->body, with_digits(site.rule->weight * share / (1 - share), 2)};
    for (Statement& statement : copy.body.statements) statement.comments.clear();
    return shape.rules.emplace_back(std::move(copy)).body;
}

// An unchanged copy only changes the odds, so outside plain settings the copy differs at once.
Outcome copy_rule(const Cross& cross, const Edit& edit) {
    Random& random = edit.random;
    if (edit.settings.plain) {
        const Part* part = choose_by_rules(cross.child, edit, 1);
        if (!part) return {};
        use_weights(*part->shape);
        part->shape->rules.push_back(random.pick(part->shape->rules));
        return fmt::format("a rule of {} is copied", in_words(part->shape->name));
    }
    const Site* site = choose(cross.child.sites(), random, [](const Site& s) {
        const bool fits = s.editable && s.in_rule() && s.recurs && s.block == &s.rule->body &&
                          s.owner->shape->rules.size() < crowded;
        return fits ? s.chance * std::sqrt(s.life) : 0;
    });
    if (!site) return {};
    const bool forks = random.chance(0.65);
    const std::string name = in_words(site->owner->shape->name);
    const std::ptrdiff_t index = site->statement - site->block->statements.data();
    const double angle = std::round(random.sign() * random.uniform(25, 90));
    const double size = random.uniform(0.45, 0.8);
    // A branch of this size, this often, gives back some of the ink that shrinking takes.
    const double often = random.uniform(0.4, 0.9) / (forks ? size * size : 1) / site->life;

    Call call = *site->call;
    auto& statements = split_rule(*site, std::min(often, 0.4)).statements;
    if (forks) {
        turn(call.adjustment, angle);
        resize(call.adjustment, size);
        if (random.chance(0.5)) flip_over(call.adjustment);
        statements.insert(statements.begin() + index + 1, {call});
        return name + " sometimes forks";
    }
    const bool curls = find_term(call.adjustment, TermKind::rotate) && random.chance(0.7);
    curls ? flip_over(call.adjustment) : turn(call.adjustment, std::round(angle / 2));
    statements[index].node = call;
    return name + (curls ? " sometimes curls the other way" : " sometimes bends");
}

Outcome remove_rule(const Cross& cross, const Edit& edit) {
    const Survey& survey = cross.child;
    const Part* part = choose_by_rules(survey, edit, edit.settings.plain ? 1 : 2);
    if (!part) return {};
    std::vector<Rule>& rules = part->shape->rules;
    const std::string name = part->shape->name;
    if (rules.size() > 1) {
        const Rule* rule = choose(rules, edit.random, [&](const Rule& candidate) {
            return edit.settings.plain || chance_of(candidate, *part->shape) <= 0.5;
        });
        if (!rule) return {};
        use_weights(*part->shape);
        rules.erase(rules.begin() + (rule - rules.data()));
        return fmt::format("{} loses one of its ways to grow", in_words(name));
    }
    if (std::ranges::any_of(survey.sites(), [&](const Site& site) {
            return site.callee == part && (site.is_start() || !site.editable);
        }))
        return {};
    remove_declaration(survey.design(), name);
    remove_calls(survey.design(), name);
    return in_words(name) + " is gone";
}

} // namespace cultivar::cfdg
