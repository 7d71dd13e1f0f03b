// How far each shape's ink can lie from its origin, however its rules turn out. A shape that cannot
// reach the picture need not be expanded.
#pragma once

#include "core/cfdg/program.hpp"

namespace cultivar::cfdg {

// One for each of the program's shapes, in that shape's own units. It is never too small, and is
// infinite where the design allows no bound: where a size comes from a parameter, say.
std::vector<double> radii_of(const Program& program);

} // namespace cultivar::cfdg
