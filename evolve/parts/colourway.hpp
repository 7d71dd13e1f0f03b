// Gives the parts of one picture colours that belong together.
#pragma once

#include "evolve/colour/palettes.hpp"
#include "evolve/parts/motif.hpp"

namespace cultivar {

// The motif, to be seen on this ground. Its inks keep their hues, and change in lightness only as
// far as they must to show.
Motif on_ground(Motif motif, Colour ground);

// The same for a motif that joins a picture of these colours, the ground first. Its hues are drawn
// toward the picture's, or replaced by them.
Motif as_guest(Motif motif, std::span<const Colour> host, const Edit& edit);

// Two motifs in one of the designed schemes, each with inks of its own.
void paint_anew(Motif& first, Motif& second, const Edit& edit);

// For an arrangement's own stalks and rules: the motif's ink that shows best.
Colour line_colour(const Motif& motif);

// Its text, with its palette in its header unless that changes no ink.
std::string painted_text(const Motif& motif);

// Adds the inks of `more`.
void extend(Palette& palette, const Palette& more);

bool changes_inks(const Palette& palette);

} // namespace cultivar
