#include "core/pictures/grid.hpp"

#include "core/lsystem/compile/tape.hpp"

#include <algorithm>
#include <cmath>

namespace cultivar {

// A list counts from 1 and wraps round. A picture spans 0 to 1 each way, from its lower left, and
// its edges go on for ever; channel 0 is brightness, then red, green and blue.
double look_up(const Grid& grid, double first, double second, double third) {
    if (!std::isfinite(first + second)) return NAN;
    if (!grid.is_picture()) {
        const auto size = static_cast<double>(grid.numbers.size());
        const double rest = std::fmod(std::floor(first) - 1, size);
        return grid.numbers[static_cast<std::size_t>(rest < 0 ? rest + size : rest)];
    }
    const auto cell = [](double share, int cells) {
        return static_cast<int>(std::clamp(share * cells, 0.0, cells - 1.0));
    };
    const Image& image = grid.picture;
    const Pixel pixel = image.at(cell(first, image.width), cell(1 - second, image.height));
    const double level = third == 1   ? pixel.r
                         : third == 2 ? pixel.g
                         : third == 3 ? pixel.b
                                      : (299 * pixel.r + 587 * pixel.g + 114 * pixel.b) / 1000.0;
    return level / 255;
}

} // namespace cultivar
