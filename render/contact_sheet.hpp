// Many pictures laid out as one.
#pragma once

#include "core/image.hpp"

#include <span>

namespace cultivar {

// A grid in reading order, somewhat wider than tall, with gaps on a neutral ground.
Image contact_sheet(std::span<const Image> pictures);

} // namespace cultivar
