// Pairs the colours of one grammar with those of another.
#pragma once

#include "evolve/operators/vary.hpp"

namespace cultivar {

// From 0 for equal colours to 1 for black and white.
double contrast(const Paint& ink, const Paint& ground);

// For each of `own`, one of `other`, which must not be empty. Colours keep their order of contrast
// with the ground, so what stood out still does, and equal colours stay equal. Each keeps its
// alpha.
std::vector<Paint> matched_palette(std::span<const Paint> own, const Paint& own_ground,
                                   std::span<const Paint> other, const Paint& other_ground);

} // namespace cultivar
