// Any bytes as a picture that somebody brings: a PNG, a JPEG, only the EXIF data of one, or a
// file that carries its source.
#include "core/pictures/carried_source.hpp"
#include "core/pictures/decode_image.hpp"
#include "core/pictures/exif.hpp"
#include "tests/fuzz/target.hpp"

namespace cultivar {

void exercise(std::string_view bytes) {
    if (const auto orientation = exif_orientation(bytes))
        insist(upright(Image(3, 2), *orientation).pixels.size() == 6, "turning loses no pixel");
    if (is_picture_file(bytes))
        accepts(
            [&] { insist(!carried_sources(bytes, "a").empty(), "having no source is an error"); });
    decode_image(bytes);
}

} // namespace cultivar
