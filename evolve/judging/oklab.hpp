// The Oklab colour space (Ottosson, 2020), where equal distances look about equally different.
#pragma once

#include "core/scene/colour.hpp"

namespace cultivar {

struct Oklab {
    double lightness = 0; // 0 to 1
    double green_red = 0, blue_yellow = 0;
};

Oklab oklab_from_rgb(Rgb colour);

// A colour that a screen cannot show loses chroma until it can.
Rgb rgb_from_oklab(Oklab colour);

} // namespace cultivar
