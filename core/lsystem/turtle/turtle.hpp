// The `Turtle2D` alphabet: walks a derived word and leaves shapes. One world unit is the canvas's
// longer side, and the turtle starts at the origin, heading up.
#pragma once

#include "core/lsystem/derivation/derive.hpp"
#include "core/scene/scene.hpp"

#include <complex>

namespace cultivar::lsystem {

// What the turtle gives a stroke that has no width. Only the view can say what "thin" is.
inline constexpr float hairline_radius = -1;

inline constexpr double default_step = 0.01; // of an `F` without a length

// A mirror in the upright line through a centre, if any, and then a turn about that centre.
struct Isometry {
    Point centre;
    std::complex<float> turn{1, 0};
    bool mirrors = false;
};

struct Drawing {
    Scene scene;           // without its view
    std::vector<Key> keys; // of the module that drew each shape, if a genealogy is kept
    bool cut_short = false;
    std::uint64_t non_finite = 0;             // modules skipped
    std::uint64_t invisible = 0;              // shapes left out, for having no size or no opacity
    std::vector<Isometry> copies{Isometry{}}; // of each shape, in which its symmetry shows
};

// After shapes have been repeated or replaced: the index of the one that each came from.
using Sources = std::vector<std::uint32_t>;

// Stops at `most_shapes`. Throws Cancelled.
Drawing draw(const Derivation& derivation, const Program& program, std::uint64_t most_shapes,
             const std::stop_token& stop);

} // namespace cultivar::lsystem
