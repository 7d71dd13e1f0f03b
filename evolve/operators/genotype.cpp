#include "evolve/operators/genotype.hpp"

#include "evolve/cfdg/genotype.hpp"
#include "evolve/genes/pins.hpp"
#include "evolve/lsystem/genotype.hpp"

namespace cultivar {
namespace {

bool is_design(const Genome& genome) {
    return genome.language->name == "cfdg";
}

} // namespace

std::unique_ptr<Genotype> genotype_of(const Genome& genome, std::span<const std::string> only) {
    return is_design(genome) ? cfdg::genotype_of(genome, only)
                             : lsystem::genotype_of(with_pins_renewed(genome), only);
}

bool can_mate(const Genome& a, const Genome& b) {
    return is_design(a) == is_design(b);
}

} // namespace cultivar
