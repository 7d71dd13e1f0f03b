// Reads the pictures that people bring: PNG and JPEG, told apart by their content.
#pragma once

#include "core/pictures/image.hpp"

#include <string_view>

namespace cultivar {

// A photograph comes out upright, as its EXIF data asks. Throws Error, naming `file`, if the bytes
// are of another format, are damaged or hold an enormous picture.
Image decode_image(std::string_view bytes, std::string_view file = {});

} // namespace cultivar
