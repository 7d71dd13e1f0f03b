// Many pictures laid out as one.
#pragma once

#include "core/pictures/image.hpp"

#include <span>

namespace cultivar {

// A grid in reading order, somewhat wider than tall, with gaps on a neutral ground. Each
// picture has its number under it, if there are `numbers`.
Image contact_sheet(std::span<const Image> pictures, std::span<const std::int64_t> numbers = {});

} // namespace cultivar
