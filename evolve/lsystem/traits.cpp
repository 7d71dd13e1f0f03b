#include "evolve/lsystem/traits.hpp"

#include "core/lsystem/recipe/spelling.hpp"
#include "evolve/operators/vary.hpp"

#include <algorithm>

namespace cultivar::lsystem {

bool is_set(const Survey& survey, std::string_view variable) {
    return survey.definition(std::string(variable), {}).assignment != nullptr;
}

bool has_chance(const Survey& survey) {
    const auto draws = [](const Gene& gene) {
        const auto* call = std::get_if<FunctionCall>(&gene.expression->node);
        return call && call->name == "__random" && gene.roles & role::geometry;
    };
    const auto chooses = [](const Passage& passage) {
        return passage.successor && passage.context.rule->successors.size() > 1;
    };
    return std::ranges::any_of(survey.genes(), draws) ||
           std::ranges::any_of(survey.passages(), chooses);
}

bool keeps_scale(const Gene& gene, double before, const Survey& survey) {
    const double after = survey.estimate(*gene.root, gene.context);
    return before == 0 ? after == 0 : after / before > 0.3 && after / before < 3;
}

std::string place_name(const Context& context) {
    if (context.assignment) return in_words(context.assignment->name);
    if (context.rule && context.rule->symbol.size() > 2 &&
        context.system->alphabet != spatial_alphabet)
        return in_words(context.rule->symbol);
    if (context.rule && context.system->alphabet == spatial_alphabet)
        return "rule " + recipe_spelling(context.rule->symbol);
    return context.system ? in_words(context.system->name) : "the main call";
}

std::string subject_of(const Gene& gene) {
    if (gene.context.assignment) return place_name(gene.context);
    const char* noun = gene.roles & role::count    ? "steps"
                       : gene.roles & role::factor ? "ratio"
                       : gene.roles & role::angle  ? "angle"
                       : gene.roles & role::length ? "length"
                       : gene.roles & role::width  ? "width"
                                                   : "colour";
    return std::string(noun) + " in " + place_name(gene.context);
}

} // namespace cultivar::lsystem
