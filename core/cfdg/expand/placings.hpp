// Reads a shape's rules without running them, for the most that each can move and enlarge what it
// places. A random number counts as the whole of its range, and every branch as taken.
#pragma once

#include "core/cfdg/program.hpp"

namespace cultivar::cfdg {

// Takes the disc of radius r about the origin to within shift + stretch·r of it.
struct Spread {
    double shift = 0, stretch = 1; // infinite or not a number, if they cannot be told

    Spread operator*(Spread inner) const {
        return {shift + stretch * inner.shift, stretch * inner.stretch};
    }
};

struct Placing {
    Spread spread;
    std::uint32_t shape = 0;
};

std::vector<Placing> placings_of(const CompiledShape& shape, const Program& program);

} // namespace cultivar::cfdg
