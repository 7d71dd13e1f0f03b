// The genetic operators on Context Free designs. Each changes the design that `child` surveys. The
// caller takes a change back if it gets no sentence, or if the design is no longer valid.
#pragma once

#include "evolve/cfdg/survey.hpp"
#include "evolve/operators/breeder.hpp"

namespace cultivar::cfdg {

struct Cross {
    const Survey& child;
    const Survey* mate; // null if there is none; never changed
};

using Mutation = Outcome (*)(const Cross& cross, const Edit& edit);

Outcome vary_gene(const Cross& cross, const Edit& edit);
Outcome vary_colour_gene(const Cross& cross, const Edit& edit);
Outcome create_expression(const Cross& cross, const Edit& edit);
Outcome mutate_colour(const Cross& cross, const Edit& edit);
Outcome add_colour_drift(const Cross& cross, const Edit& edit);
Outcome change_start(const Cross& cross, const Edit& edit);
Outcome add_call(const Cross& cross, const Edit& edit);
Outcome remove_call(const Cross& cross, const Edit& edit);
Outcome copy_rule(const Cross& cross, const Edit& edit);
Outcome remove_rule(const Cross& cross, const Edit& edit);
Outcome add_adjustment(const Cross& cross, const Edit& edit);
Outcome change_adjustment(const Cross& cross, const Edit& edit);
Outcome remove_adjustment(const Cross& cross, const Edit& edit);
Outcome cross_graphs(const Cross& cross, const Edit& edit);
Outcome cross_traits(const Cross& cross, const Edit& edit);
Outcome cross_palettes(const Cross& cross, const Edit& edit);

// One of the ways in which an operator can work.
struct Move {
    Mutation apply; // changes nothing if it gives no sentence
    double weight;
};

// Tries the moves in a random order, by weight, until one finds something to do.
Outcome try_moves(std::vector<Move> moves, const Cross& cross, const Edit& edit);

// Most of the smaller one's shapes are in the other, under the same names.
bool are_relatives(const Survey& one, const Survey& other);

// Adds a copy of the site's rule, which takes about this share of its turns. Returns its body.
Block& split_rule(const Site& site, double share);

} // namespace cultivar::cfdg
