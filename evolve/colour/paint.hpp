// A colour as grammars spell one: by hue, saturation and value, with an alpha.
#pragma once

#include "core/scene/colour.hpp"

#include <span>
#include <vector>

namespace cultivar {

struct Paint {
    Hsv hsv;
    double alpha = 1;
};

Paint paint_of(Colour colour);
Colour colour_of(const Paint& paint); // to eight bits a channel

bool is_neutral(const Paint& paint);

// From 0 for equal colours to 1 for black and white.
double contrast(const Paint& ink, const Paint& ground);

// For each of `own`, one of `other`, which must not be empty. Colours keep their order of contrast
// with the ground, so what stood out still does, and equal colours stay equal. Each keeps its
// alpha.
std::vector<Paint> matched_palette(std::span<const Paint> own, const Paint& own_ground,
                                   std::span<const Paint> other, const Paint& other_ground);

} // namespace cultivar
