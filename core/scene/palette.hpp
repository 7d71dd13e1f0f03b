// Repaints a scene in a palette, however its grammar computed the colours.
#pragma once

#include "core/scene/scene.hpp"

namespace cultivar {

struct Palette {
    std::vector<Colour> colours; // the ground, then the inks; none if there is no palette

    // The grammar's own colours that they stand in for, in the same order. If a single ink is
    // listed, the palette's inks follow one another in painting order. If nothing is, the scene's
    // main colours are.
    std::vector<Colour> replaces;

    bool operator==(const Palette&) const = default;
};

// The ground, then up to `inks` different colours that stand for those of the shapes, dark first.
std::vector<Colour> main_colours(const Scene& scene, std::size_t inks);

// A colour between those that are replaced falls between their replacements, and keeps its alpha
// and its shading. The palette must have a ground and an ink.
void repaint(Scene& scene, const Palette& palette);

} // namespace cultivar
