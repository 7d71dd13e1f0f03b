// A grammar may place a trunk and its crown side by side, as children of one rule. To move as one,
// the crown has to hang from the end of the trunk.
#pragma once

#include "motion/rig.hpp"

namespace cultivar::motion {

inline Vector centre_of(const Box& box) {
    return {(box.left + box.right) / 2, (box.bottom + box.top) / 2};
}

// 0 inside the box, and infinite if it is empty.
inline double gap_between(Vector point, const Box& box) {
    return length_of({std::max({box.left - point.real(), point.real() - box.right, 0.0}),
                      std::max({box.bottom - point.imag(), point.imag() - box.top, 0.0})});
}

// Gives a bone that its parent's ink does not reach to the descendant of a sibling that does. The
// bones must have parents first, and may not afterwards.
void seat_in_sockets(std::vector<Bone>& bones);

} // namespace cultivar::motion
