// Breeding for an L2 script that holds parts: its own rules and each part's go on evolving.
#pragma once

#include "evolve/operators/genotype.hpp"

namespace cultivar {

std::unique_ptr<Genotype> composite_genotype_of(const Genome& genome,
                                                std::span<const std::string> only);

// The genes of a script's parts, at their places in its text, after the script's own.
void add_genes_of_parts(std::vector<Gene>& genes, const Source& script);

} // namespace cultivar
