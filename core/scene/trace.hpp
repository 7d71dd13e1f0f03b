// Where each shape of a scene came from, for pointing at a picture and for animating it.
#pragma once

#include "core/random.hpp"

#include <vector>

namespace cultivar {

struct Skeleton;

struct Trace {
    std::uint32_t rule = 0; // the offset in the source of the rule that drew the shape
    Key key = 0;            // the same in a relative's picture, if nothing above the shape changed
};

// One trace for each shape, in the same order.
struct Traces {
    std::vector<Trace> shapes;
    Skeleton* skeleton = nullptr; // if set, it is filled in too
};

} // namespace cultivar
