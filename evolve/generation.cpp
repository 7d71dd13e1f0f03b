#include "evolve/generation.hpp"

namespace cultivar {

Individual child_of(const Individual& parent) {
    return {.genome = parent.genome,
            .name = parent.name,
            .parents = {parent.id},
            .seed_lines = parent.seed_lines > 0 ? parent.seed_lines : folded_lines(parent.genome)};
}

} // namespace cultivar
