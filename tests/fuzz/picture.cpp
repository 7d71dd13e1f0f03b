// Any bytes as a picture that somebody brings: a PNG, a JPEG, or only the EXIF data of one.
#include "core/pictures/decode_image.hpp"
#include "core/pictures/exif.hpp"
#include "tests/fuzz/target.hpp"

namespace cultivar {

void exercise(std::string_view bytes) {
    if (const auto orientation = exif_orientation(bytes))
        insist(upright(Image(3, 2), *orientation).pixels.size() == 6, "turning loses no pixel");
    decode_image(bytes);
}

} // namespace cultivar
