// A small opaque picture as text: its width and height in a byte each, then red, green and blue for
// each pixel as differences from the pixel before; all deflated, and written in URL-safe base 64.
#pragma once

#include "core/pictures/image.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace cultivar {

std::string picture_as_text(const Image& picture); // at most 255 pixels a side

// Nothing if the text is damaged, or the picture is larger than `longest_side`.
std::optional<Image> picture_from_text(std::string_view text, int longest_side);

} // namespace cultivar
