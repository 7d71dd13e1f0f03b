// How far a scene's shapes reach, and how much paint they take.
#pragma once

#include "core/scene/scene.hpp"

#include <cmath>

namespace cultivar {

// In the world. A curve counts with its control points.
Box bounds_of(const Shape& shape, const Scene& scene);
Box bounds_of(const Scene& scene);

// No less than the width or the height of a shape that is not a path.
inline double rough_side(const Shape& shape) {
    return 2 *
           (std::abs(shape.u.x) + std::abs(shape.u.y) + std::abs(shape.v.x) + std::abs(shape.v.y));
}

// The part of the world that is in the picture.
Box bounds_of(const View& view);

// About how much of the view's box painting this shape touches: 0 if it lies outside.
double area_painted(const Shape& shape, const Scene& scene, const Box& view);

// Drops the shapes after those that make `most_coats`, and returns whether there were any.
bool cut_to_overdraw(Scene& scene, std::uint64_t most_coats);

} // namespace cultivar
