// What renderers need to know of blend modes before they paint.
#pragma once

#include "core/scene/scene.hpp"

namespace cultivar {

// Whether it can make an opaque pixel less so.
constexpr bool erases(Blend mode) {
    return mode == Blend::clear || mode == Blend::exclusive_or;
}

// For formats that cannot erase, but can paint in a colour that covers.
constexpr Colour eraser_colour(const Shape& shape, Colour cover) {
    if (shape.blend != Blend::clear) cover.a = cover.a * unsigned{shape.colour.a} / 0xffff;
    return cover;
}

inline bool has_blend_modes(const Scene& scene) {
    return std::any_of(scene.shapes.begin(), scene.shapes.end(),
                       [](const Shape& shape) { return shape.blend != Blend::normal; });
}

} // namespace cultivar
