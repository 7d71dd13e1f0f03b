// Breeding for Context Free designs.
#pragma once

#include "core/cfdg/tree.hpp"
#include "evolve/operators/genotype.hpp"

namespace cultivar::cfdg {

Design design_of(const Genome& genome); // in version 3. Throws Error.
bool is_valid(const Design& design);

std::unique_ptr<Genotype> genotype_of(const Genome& genome, std::span<const std::string> only);

} // namespace cultivar::cfdg
