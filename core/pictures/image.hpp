// A picture in memory.
#pragma once

#include <cstdint>
#include <vector>

namespace cultivar {

// sRGB with straight alpha.
struct Pixel {
    std::uint8_t r = 0, g = 0, b = 0, a = 0;
    bool operator==(const Pixel&) const = default;
};

struct Image {
    int width = 0, height = 0;
    std::vector<Pixel> pixels; // row by row, from the top

    Image() = default;
    Image(int columns, int rows, Pixel fill = {})
        : width(columns), height(rows), pixels(static_cast<std::size_t>(columns) * rows, fill) {}

    Pixel& at(int x, int y) { return pixels[static_cast<std::size_t>(y) * width + x]; }
    const Pixel& at(int x, int y) const { return pixels[static_cast<std::size_t>(y) * width + x]; }
    bool operator==(const Image&) const = default;
};

} // namespace cultivar
