#include "core/lsystem/turtle/frame.hpp"

#include "core/lsystem/turtle/turtle.hpp"
#include "core/scene/extent.hpp"

#include <bitset>
#include <cmath>

namespace cultivar::lsystem {
namespace {

constexpr double margin = 0.05;              // of the picture's shorter side, all round
constexpr double hairline_share = 1.0 / 600; // of its longer side, and at least a pixel

// A pattern is meant to bleed if it runs well past its canvas and inks nearly all of it. A figure
// that is merely too large leaves the canvas mostly bare, or is mostly somewhere else.
bool bleeds(const Scene& scene, const Box& ink) {
    constexpr int cells = 12;
    constexpr double least_extent = 1.4, least_inked = 0.9, least_on_canvas = 0.05;
    if (std::min(ink.width(), ink.height()) < least_extent) return false;

    const auto cell = [](double position) {
        return static_cast<int>(std::clamp((position + 0.5) * cells, 0.0, cells - 1.0));
    };
    std::bitset<cells * cells> inked;
    std::size_t on_canvas = 0;
    for (const Shape& shape : scene.shapes) {
        const Box box = bounds_of(shape, scene);
        if (box.right < -0.5 || box.left > 0.5 || box.top < -0.5 || box.bottom > 0.5) continue;
        ++on_canvas;
        if (shape.kind == ShapeKind::stroke) { // a long diagonal inks little of its box
            const Point middle{shape.origin.x + shape.u.x / 2, shape.origin.y + shape.u.y / 2};
            inked.set(cell(middle.y) * cells + cell(middle.x));
            continue;
        }
        for (int y = cell(box.bottom); y <= cell(box.top); ++y)
            for (int x = cell(box.left); x <= cell(box.right); ++x) inked.set(y * cells + x);
    }
    return static_cast<double>(inked.count()) >= least_inked * cells * cells &&
           static_cast<double>(on_canvas) >=
               least_on_canvas * static_cast<double>(scene.shapes.size());
}

} // namespace

View fitted_view(const Box& ink, int width, int height) {
    const double border = 2 * margin * std::min(width, height);
    const double scale = std::min((width - border) / ink.width(), (height - border) / ink.height());
    return {width, height, (ink.left + ink.right) / 2, (ink.bottom + ink.top) / 2, scale};
}

double hairline_width(const View& view) {
    return std::max(1.0, std::max(view.width, view.height) * hairline_share);
}

View view_for(const Scene& scene, const GrowOptions& options, double zoom) {
    const int width = options.width, height = options.height;
    if (!options.view && options.framing != Framing::canvas) {
        const Box ink = bounds_of(scene);
        if (std::max(ink.width(), ink.height()) > 1e-30 &&
            (options.framing == Framing::fit || !bleeds(scene, ink))) {
            View view = fitted_view(ink, width, height);
            view.scale *= zoom;
            return view;
        }
    }
    return options.view.value_or(View{width, height, 0, 0, 1.0 * std::max(width, height)});
}

void frame(Scene& scene, const GrowOptions& options, double zoom) {
    scene.view = view_for(scene, options, zoom);
    const auto radius = static_cast<float>(hairline_width(scene.view) / 2 / scene.view.scale);
    for (Shape& shape : scene.shapes)
        if (shape.kind == ShapeKind::stroke && shape.v.x == hairline_radius) shape.v.x = radius;
}

} // namespace cultivar::lsystem
