#include "evolve/operators/genotype.hpp"

#include "core/lsystem/held_part.hpp"
#include "evolve/cfdg/genotype.hpp"
#include "evolve/genes/pins.hpp"
#include "evolve/lsystem/genotype.hpp"
#include "evolve/parts/composite.hpp"

namespace cultivar {

bool is_design(const Genome& genome) {
    return genome.language->name == "cfdg";
}

bool holds_parts(const Genome& genome) {
    return lsystem::holds_parts(genome.text);
}

std::unique_ptr<Genotype> genotype_of(const Genome& genome, std::span<const std::string> only) {
    if (holds_parts(genome)) return composite_genotype_of(genome, only);
    return is_design(genome) ? cfdg::genotype_of(genome, only) : lsystem::genotype_of(genome, only);
}

bool can_cross_trees(const Genome& a, const Genome& b) {
    return is_design(a) == is_design(b) && !holds_parts(a) && !holds_parts(b);
}

} // namespace cultivar
