#include "render/formats/picture_format.hpp"

#include "core/text/strings.hpp"
#include "render/formats/pdf.hpp"
#include "render/formats/png.hpp"
#include "render/formats/svg.hpp"

namespace cultivar {
namespace {

constexpr PictureFormat formats[] = {
    {".png", "PNG", true, write_png},
    {".svg", "SVG", false, write_svg},
    {".pdf", "PDF", false, write_pdf},
};

} // namespace

std::span<const PictureFormat> picture_formats() {
    return formats;
}

const PictureFormat* picture_format(std::string_view extension) {
    const std::string wanted = lower_case(extension);
    for (const PictureFormat& format : formats) {
        if (format.extension == wanted) return &format;
    }
    return nullptr;
}

} // namespace cultivar
