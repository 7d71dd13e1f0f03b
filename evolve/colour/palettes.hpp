// New palettes for a picture. A palette is a ground and then inks, and it changes as a whole.
#pragma once

#include "evolve/colour/schemes.hpp"
#include "evolve/colour/shift.hpp"

namespace cultivar {

using Colours = std::vector<Colour>;

// One of the designed schemes, with its two grounds more or less tinted.
Scheme random_scheme(const Edit& edit);

// One of the scheme's colours for each of the picture's, of which there are at most as many, in the
// same order of lightness.
Colours fitted_palette(std::span<const Colour> own, const Scheme& scheme);

// A ground, and a gradient of the scheme's colours that stand out on it, for a drawing whose own
// colours need not be kept in order.
Colours gradient_palette(const Scheme& scheme, bool on_dark);

// The same ground, and this many inks, evenly spaced along the gradient of its own.
Colours resampled(std::span<const Colour> palette, std::size_t inks);

// The other palette's ground, and one of its inks for each of the picture's, in order of contrast.
Colours borrowed_palette(std::span<const Colour> own, std::span<const Colour> other);

// All hues turn together in OKLCH, which keeps their lightness. Paper stays paper.
Colours shifted_palette(std::span<const Colour> palette, const ColourShift& shift);

// In the same hue, but not muddy.
Colour with_lightness(Colour colour, double lightness);

// Light becomes dark and dark light, in the same hues.
Colours negative_of(std::span<const Colour> palette);

bool is_dark(Colour colour);
bool is_colourless(std::span<const Colour> palette);

} // namespace cultivar
