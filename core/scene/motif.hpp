// A finished picture, used as a part of another: how it stands, and its shapes at any size.
#pragma once

#include "core/scene/scene.hpp"

#include <complex>

namespace cultivar {

// A turn, a scaling and perhaps a mirror. The point (a, b) goes to origin + a·u + b·v.
struct Similarity {
    Point origin, u{1, 0}, v{0, 1};
};

Shape transformed(Shape shape, const Similarity& frame);

// The box of a figure, upright along the direction in which it grows.
struct FigureBox {
    std::complex<double> centre, up{0, 1};
    double width = 0, height = 0;
    bool has_foot = false; // it grows away from its origin, as a plant does

    double size() const { return std::max(width, height); }
};

// Drops the shapes that cover the whole view, and the wide, faint ones that make a glow or a sky.
void remove_backdrop(Scene& scene);

FigureBox figure_box(const Scene& scene);

// The scene without its backdrop, turned upright and centred on the origin, with a longer side
// of 1. Its view means nothing.
Scene as_motif(Scene scene);

// The shapes of a motif that is this many pixels across, with less detail where that would not
// show. Their outlines are added to `host`.
std::vector<Shape> simplified(const Scene& motif, double pixels, Scene& host);

} // namespace cultivar
