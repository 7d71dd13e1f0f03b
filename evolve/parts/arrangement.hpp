// The arrangements in `arrangements/`: ordinary grammars that place two open parts, `Stem` and
// `Bloom`. Each has an L2 file, and a CFDG file for parts that are designs.
#pragma once

#include "core/platform/embedded_file.hpp"
#include "evolve/parts/motif.hpp"

namespace cultivar {

struct Arrangement {
    std::string name;
    Source l2, cfdg; // either may have no text
};

std::span<const EmbeddedFile> arrangement_files();
const std::vector<Arrangement>& arrangements();

// One of the user's own. Throws Error.
Arrangement arrangement_in(const Source& source);

// The motifs are in the colours that they are to have, on one ground. The more slender becomes the
// stem. The result is a design if both are, and `may_be_design`. Throws Error.
Mutant arranged(const Arrangement& arrangement, const Motif& first, const Motif& second,
                bool may_be_design, Random& random);

} // namespace cultivar
