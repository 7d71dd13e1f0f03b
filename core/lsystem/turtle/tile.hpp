// Makes a drawing a seamless tile.
#pragma once

#include "core/lsystem/turtle/turtle.hpp"

namespace cultivar::lsystem {

// What crosses an edge of the canvas comes in again at the opposite edge, throughout the view. It
// stops at `most_shapes`.
Sources wrap_around(Scene& scene, std::uint64_t most_shapes);

} // namespace cultivar::lsystem
