// Shader programs, from the files of `shaders/` that are compiled into the executable.
#pragma once

#include "core/platform/embedded_file.hpp"
#include "render/gl/handle.hpp"

namespace cultivar {

std::span<const EmbeddedFile> shader_files();

// Links NAME.vert with NAME.frag. Throws Error with the driver's complaint.
GlHandle make_program(std::string_view name);

} // namespace cultivar
