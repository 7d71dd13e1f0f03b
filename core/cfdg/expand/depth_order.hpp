// Puts shapes in the order of their z.
#pragma once

#include "core/scene/scene.hpp"

#include <span>

namespace cultivar::cfdg {

// Lowest first; equal ones keep their order. There is at least one depth for each shape.
template <class Item> // a Shape or a Note
void sort_by_depth(std::vector<Item>& shapes, std::span<const float> depths);

} // namespace cultivar::cfdg
