// The blend modes other than normal, by the formulas of the W3C's Compositing and Blending.
#pragma once

#include "core/scene/scene.hpp"

namespace cultivar {

// Blends a straight colour into `count` premultiplied pixels, all of four floats. Each pixel's
// weight is its coverage times the paint's opacity, and lies `weight_step` after the last.
void blend_pixels(Blend mode, const float* paint, float* pixels, int count, const float* weights,
                  int weight_step);

} // namespace cultivar
