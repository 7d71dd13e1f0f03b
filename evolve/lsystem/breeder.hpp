// Breeding for L2.
#pragma once

#include "evolve/operators/breeder.hpp"

namespace cultivar::lsystem {

Breeder l2_breeder();

} // namespace cultivar::lsystem
