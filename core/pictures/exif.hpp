// Which way up a camera was held, as EXIF records it: a number from 1 to 8.
#pragma once

#include "core/pictures/image.hpp"

#include <optional>
#include <string_view>

namespace cultivar {

// From a JPEG's APP1 segment. Nothing if that is not EXIF, is damaged or does not say.
std::optional<int> exif_orientation(std::string_view segment);

Image upright(Image stored, int orientation);

} // namespace cultivar
