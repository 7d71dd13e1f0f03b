// A figure as a Wavefront OBJ mesh: a closed tube for each line, a ball for each disc and a face
// for each polygon. Every vertex has its colour after its position, as Blender and MeshLab read it.
#pragma once

#include "core/lsystem/space/figure.hpp"
#include "core/platform/byte_sink.hpp"

namespace cultivar::lsystem {

// Throws Cancelled.
void write_obj(const Figure& figure, const ByteSink& out, const std::stop_token& stop);

} // namespace cultivar::lsystem
