// Edits that turn one ordered curve into another. See The Algorithmic Beauty of Plants, chapter 1.
#pragma once

#include "core/random.hpp"
#include "evolve/lsystem/curve.hpp"

namespace cultivar::lsystem {

// Edits a generator so that it keeps its net turn, its lattice and any symmetry that it has, and
// makes the same edit in a rule that mirrors it. Nothing if no edit was found after which the line
// keeps clear of itself about as well as before.
std::optional<Curve> with_new_generator(const Curve& curve, Random& random);

// Repeats the curve around a polygon of the lattice, facing in or out. Nothing if that is a tangle.
std::optional<Curve> around_polygon(const Curve& curve, int sides, Random& random);

// The numbers of sides that the lattice allows.
std::vector<int> polygons_for(const Curve& curve);

} // namespace cultivar::lsystem
