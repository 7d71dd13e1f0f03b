// Digits drawn with a pen, so that a contact sheet can number its pictures without a font.
#pragma once

#include "core/scene/scene.hpp"

namespace cultivar {

// Adds strokes for the number, centred on `middle` and `height` tall.
void draw_numerals(Scene& scene, std::uint64_t number, Point middle, float height, Colour colour);

} // namespace cultivar
