// Breeding for L-systems, in any notation.
#pragma once

#include "core/lsystem/census.hpp"
#include "evolve/operators/genotype.hpp"

namespace cultivar::lsystem {

// A grammar, and which of its rules are used.
struct Parsed {
    Grammar grammar;
    Census census;
};

// These throw Error.
Grammar grammar_of(const Genome& genome);
Parsed parsed(const Genome& genome);

std::unique_ptr<Genotype> genotype_of(const Genome& genome, std::span<const std::string> only);

} // namespace cultivar::lsystem
