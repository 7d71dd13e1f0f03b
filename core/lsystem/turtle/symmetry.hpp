// Repeats a turtle's drawing around a centre, and in a mirror.
#pragma once

#include "core/lsystem/turtle/turtle.hpp"
#include "core/scene/skeleton.hpp"

namespace cultivar::lsystem {

// Each shape is followed by its copies, so that no copy lies over another. Stops at `most_shapes`.
void add_symmetry(Drawing& drawing, const TurtleSettings& settings, std::uint64_t most_shapes);

// The drawing as it was before that.
Drawing without_copies(const Drawing& drawing);

// The skeleton of that drawing, repeated as its shapes are.
Skeleton with_copies(const Skeleton& skeleton, std::span<const Isometry> copies);

} // namespace cultivar::lsystem
