// How a picture hangs together: a tree of joints, each holding some of its shapes. Every language
// gives one, so that growing, bending and morphing need to know no language.
#pragma once

#include "core/random.hpp"
#include "core/scene/geometry.hpp"

#include <vector>

namespace cultivar {

using JointIndex = std::uint32_t;

struct Joint {
    JointIndex parent = 0; // an earlier joint
    Point at;              // in the world
    float heading = 0;     // in radians, anticlockwise from straight up
    Key key = 0;           // the same in a relative's picture, if nothing above the joint changed
};

// Where a shape stands in an L-system's word, before the interpretation rules.
struct Descent {
    Key module = 0, parent = 0; // the module that it shows, and the one that this came from
    std::uint32_t depth = 0;    // of brackets
};

struct Skeleton {
    std::vector<Joint> joints{Joint{}}; // the first is the ground, which is its own parent
    std::vector<JointIndex> holders;    // one for each shape

    // Only if the language rewrites in steps.
    std::vector<Descent> descents; // one for each shape
    std::uint64_t steps = 0;       // of the main system; 0 if another did more of the rewriting

    JointIndex add(const Joint& joint) {
        joints.push_back(joint);
        return static_cast<JointIndex>(joints.size() - 1);
    }
};

} // namespace cultivar
