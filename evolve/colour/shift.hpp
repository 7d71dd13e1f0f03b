// The published change of a colour: each channel moves by up to its own percentage, and the hue
// turns by an angle from a list.
#pragma once

#include "evolve/colour/paint.hpp"
#include "evolve/operators/edit.hpp"

namespace cultivar {

struct ColourShift {
    double hue = 0;                              // degrees to add
    double saturation = 1, value = 1, alpha = 1; // factors
};

// One draw of the changes that the settings allow.
ColourShift random_shift(const Edit& edit);
Paint shifted(Paint paint, const ColourShift& shift);

// Another colour for one part: one of the edit's inks if it has any, or else this one shifted.
// Black, white and grey, which no shift can colour, gain a hue.
Paint another_paint(const Paint& paint, const Edit& edit);

} // namespace cultivar
