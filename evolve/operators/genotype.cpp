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
    const Genome own = with_pins_renewed(genome);
    if (holds_parts(own)) return composite_genotype_of(own, only);
    return is_design(own) ? cfdg::genotype_of(own, only) : lsystem::genotype_of(own, only);
}

bool can_cross_trees(const Genome& a, const Genome& b) {
    return is_design(a) == is_design(b) && !holds_parts(a) && !holds_parts(b);
}

} // namespace cultivar
