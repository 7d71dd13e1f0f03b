// The genetic operators on L-systems. Each changes the grammar that `child` surveys, leaves it
// valid and plain, and outdates the survey.
#pragma once

#include "evolve/lsystem/survey.hpp"
#include "evolve/operators/breeder.hpp"

namespace cultivar::lsystem {

struct Cross {
    const Survey& child;
    const Survey* mate; // null if there is none
    const Genome& mother;
};

Outcome vary_gene(const Cross& cross, const Edit& edit);
Outcome create_expression(const Cross& cross, const Edit& edit);
Outcome mutate_colour(const Cross& cross, const Edit& edit);
Outcome mutate_rule(const Cross& cross, const Edit& edit);
Outcome cross_subtrees(const Cross& cross, const Edit& edit);
Outcome hybridise_rules(const Cross& cross, const Edit& edit);
Outcome cross_traits(const Cross& cross, const Edit& edit);
Outcome cross_palettes(const Cross& cross, const Edit& edit);

// The kinds of subtree crossover that involve `Turtle3D`: between two such grammars, and between
// one and a flat one.
Outcome splice_shoot(const Cross& cross, const Edit& edit);
Outcome graft_motif(const Cross& cross, const Edit& edit);

} // namespace cultivar::lsystem
