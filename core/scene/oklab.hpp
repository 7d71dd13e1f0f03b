// The Oklab colour space (Ottosson, 2020), where equal distances look about equally different.
#pragma once

#include "core/scene/colour.hpp"

namespace cultivar {

struct Oklab {
    double lightness = 0; // 0 to 1
    double green_red = 0, blue_yellow = 0;
};

Oklab oklab_from_rgb(Rgb colour);
Oklab oklab_of(Colour colour); // without its alpha
Oklab between(Oklab from, Oklab to, double share);

// A colour that a screen cannot show loses chroma until it can.
Rgb rgb_from_oklab(Oklab colour);
Colour colour_of(Oklab colour); // to eight bits a channel

} // namespace cultivar
