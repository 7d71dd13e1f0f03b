// Prepares rows of a PNG for compression.
#pragma once

#include "core/pictures/image.hpp"

#include <cstddef>

namespace cultivar {

// Writes the filter's number and then the first 3 or 4 `channels` of each pixel, less those of the
// pixel above if that row is given.
void filter_row(const Pixel* row, const Pixel* above, std::size_t width, int channels,
                std::uint8_t* out);

} // namespace cultivar
