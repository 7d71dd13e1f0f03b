// Arranges pictures on request, outside any run.
#pragma once

#include "evolve/generation.hpp"
#include "evolve/parts/arrangement.hpp"

namespace cultivar {

// Throws Error, which names `file`, if it has none that is quick enough to draw and to nest.
Motif best_motif(const Individual& picture, const std::string& file);

// Of one or two motifs. Of several tries it is the soundest in which both show. Throws Error.
Genome arrange_motifs(const Arrangement& arrangement, std::span<const Motif> motifs,
                      bool may_be_design, Key key);

} // namespace cultivar
