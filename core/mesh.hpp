// An L-system as a mesh, for 3D programs and printers.
#pragma once

#include "core/growth.hpp"
#include "core/platform/byte_sink.hpp"
#include "core/text/source.hpp"

namespace cultivar {

inline constexpr std::string_view mesh_extension = ".obj";

// Throws Error for a grammar of another kind, and Cancelled.
GrowthReport write_mesh(const Source& source, GrowOptions options, const ByteSink& out);

} // namespace cultivar
