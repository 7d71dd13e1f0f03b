#include "core/lsystem/turtle/tile.hpp"

#include "core/lsystem/turtle/parts.hpp"
#include "core/scene/extent.hpp"

#include <utility>

namespace cultivar::lsystem {

Sources wrap_around(Scene& scene, std::uint64_t most_shapes) {
    static constexpr double furthest = 1e4; // in tiles; floats are too coarse beyond
    const std::vector<Shape> own = std::exchange(scene.shapes, {});
    const Box view = bounds_of(scene.view);
    const auto shifts = [](double from, double to) {
        return std::pair(static_cast<int>(std::ceil(std::clamp(from, -furthest, furthest))),
                         static_cast<int>(std::floor(std::clamp(to, -furthest, furthest))));
    };
    Sources sources;
    for (std::uint32_t i = 0; i < own.size(); ++i) {
        const Box box = reach_of(own[i], scene);
        const auto [left, right] = shifts(view.left - box.right, view.right - box.left);
        const auto [bottom, top] = shifts(view.bottom - box.top, view.top - box.bottom);
        for (int y = top; y >= bottom && left <= right; --y)
            for (int x = left; x <= right; ++x) {
                if (sources.size() == most_shapes) return sources;
                Point& origin = scene.shapes.emplace_back(own[i]).origin;
                origin = {origin.x + static_cast<float>(x), origin.y + static_cast<float>(y)};
                sources.push_back(i);
            }
    }
    return sources;
}

} // namespace cultivar::lsystem
