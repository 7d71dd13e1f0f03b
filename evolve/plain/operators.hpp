// The operators as the papers describe them.
#pragma once

#include "evolve/operators/genotype.hpp"

namespace cultivar {

// Whether an operator fires, this time that it is given its chance.
bool fires(std::string_view operator_name, const Edit& edit);

// By up to the settings' percentage, evenly. A count stays whole, zero can move, an angle wraps and
// a ratio keeps to its side of 1.
double varied(double value, Role role, const Edit& edit);

// Konrády, Tesařová and Štekerová's, at the rates of L2JS.
namespace lsystem {
Mutant published_child(const Genome& mother, const Genome& father, const Edit& edit);
}

// Machado and Nunes's.
namespace cfdg {
Mutant published_child(const Genome& mother, const Genome& father, const Edit& edit);
}

} // namespace cultivar
