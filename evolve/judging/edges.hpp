// Measures where a picture's edges are, and how orderly they are.
#pragma once

#include "evolve/judging/look.hpp"

namespace cultivar {

// Fills in the look's edges and measures. The picture is an opaque square of Look::drawn_side, from
// which the look's tones and ink have been taken already.
void measure_edges(const Image& picture, Look& look);

} // namespace cultivar
