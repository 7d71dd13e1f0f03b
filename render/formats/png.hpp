// Writes PNG files. Strips of rows are compressed apart, so threads share the work, and a poster
// passes through memory a strip at a time.
#pragma once

#include "core/pictures/image.hpp"
#include "core/pictures/png_signature.hpp"
#include "core/platform/byte_sink.hpp"
#include "core/scene/scene.hpp"
#include "render/formats/file_options.hpp"

#include <stop_token>
#include <string>

namespace cultivar {

std::string encode_png(const Image& image, const FileOptions& options = {});

// Paints the scene with the CPU rasteriser as it goes. Throws Cancelled.
void write_png(const Scene& scene, const ByteSink& out, const FileOptions& options = {},
               const std::stop_token& stop = {});

} // namespace cultivar
