#include "evolve/judging/guest_share.hpp"

#include "render/cpu/rasterise.hpp"

#include <cmath>

namespace cultivar {

// The guest is painted red and the host green, at a third of the size. Thin ink counts for
// more than its area, as it does to the eye.
double guest_share(Scene scene, const Traces& traces, std::size_t first_offset) {
    constexpr int shrink = 3;
    scene.view.width /= shrink, scene.view.height /= shrink, scene.view.scale /= shrink;
    scene.background = black;
    for (std::size_t i = 0; i < std::min(scene.shapes.size(), traces.shapes.size()); ++i) {
        const std::uint32_t rule = traces.shapes[i].rule;
        const bool is_guest = rule >= first_offset && rule != UINT32_MAX;
        Shape& shape = scene.shapes[i];
        shape.colour = {is_guest ? white.r : black.r, is_guest ? black.g : white.g, 0,
                        shape.colour.a};
        shape.blend = Blend::normal;
    }
    double guest = 0, all = 1;
    for (const Pixel pixel : rasterise(scene).pixels) {
        guest += std::sqrt(pixel.r);
        all += std::sqrt(pixel.r) + std::sqrt(pixel.g);
    }
    return guest / all;
}

} // namespace cultivar
