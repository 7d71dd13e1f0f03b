// Breeding for Context Free designs.
#pragma once

#include "evolve/operators/breeder.hpp"

namespace cultivar::cfdg {

Breeder cfdg_breeder();

} // namespace cultivar::cfdg
