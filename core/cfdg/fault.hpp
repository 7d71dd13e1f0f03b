// The two ways in which compiling or running a design stops early.
#pragma once

#include "core/budget.hpp"
#include "core/text/source.hpp"

namespace cultivar::cfdg {

// A mistake in the design. It becomes an Error where the design's text is at hand.
struct Fault {
    Place place;
    std::string message;
};

struct Overrun {
    std::uint64_t Budget::*limit;
};

} // namespace cultivar::cfdg
