// The places in a design where another design's part can grow.
#pragma once

#include "core/cfdg/tree.hpp"
#include "evolve/parts/motif.hpp"

namespace cultivar::cfdg {

// Calls the shape `name`, which is to be the guest, upright and of size 1: in place of a part that
// is repeated, or as buds on a recursion. A design may have no such site.
Outcome occupy_site(Design& design, const Motif& host, const Motif& guest, const std::string& name,
                    const Edit& edit);

} // namespace cultivar::cfdg
