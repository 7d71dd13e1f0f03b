// The kinds of picture file that a scene can be written as.
#pragma once

#include "core/platform/byte_sink.hpp"
#include "core/scene/scene.hpp"
#include "render/formats/file_options.hpp"

#include <span>
#include <stop_token>
#include <string_view>

namespace cultivar {

struct PictureFormat {
    std::string_view extension; // ".png"
    std::string_view title;     // "PNG"
    bool is_raster = false;
    void (*write)(const Scene& scene, const ByteSink& out, const FileOptions& options,
                  const std::stop_token& stop);
};

std::span<const PictureFormat> picture_formats();

// Null if there is none. The extension may be in any letter case.
const PictureFormat* picture_format(std::string_view extension);

} // namespace cultivar
