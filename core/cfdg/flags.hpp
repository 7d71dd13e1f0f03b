// The `CF::` constants for paths, symmetry groups and blend modes.
#pragma once

#include "core/scene/scene.hpp"

#include <optional>
#include <string>
#include <vector>

namespace cultivar::cfdg {

// Those of paths are bits, which `+` joins.
namespace flag {
inline constexpr unsigned clockwise = 1, large_arc = 2, continuous = 4, align = 8, even_odd = 16,
                          even_width = 32, round_join = 64, bevel_join = 128, round_cap = 256,
                          square_cap = 512;
inline constexpr unsigned relative = 1 << 11; // not written, but implied by a name such as LINEREL
inline constexpr unsigned first_group = 1 << 12; // plus an index in symmetry_groups()
inline constexpr unsigned first_blend = 1 << 16; // plus a Blend
inline constexpr unsigned last_blend = first_blend + static_cast<unsigned>(Blend::exclusion);
} // namespace flag

std::optional<unsigned> flag_named(std::string_view name);
std::vector<std::string> flag_names();

} // namespace cultivar::cfdg
