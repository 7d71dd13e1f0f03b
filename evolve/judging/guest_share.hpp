// How much of a hybrid's picture each parent has.
#pragma once

#include "core/scene/scene.hpp"
#include "core/scene/trace.hpp"

namespace cultivar {

// Of the ink that is in sight, the share that was drawn by rules from this offset on.
double guest_share(Scene scene, const Traces& traces, std::size_t first_offset);

} // namespace cultivar
