#include "core/pictures/exif.hpp"

#include <utility>

namespace cultivar {

std::optional<int> exif_orientation(std::string_view segment) {
    constexpr std::string_view signature("Exif\0\0", 6);
    constexpr std::size_t orientation_tag = 0x112, entry_bytes = 12;
    if (!segment.starts_with(signature)) return {};
    const std::string_view tiff = segment.substr(signature.size());
    const bool big_endian = tiff.starts_with("MM");
    const auto number = [&](std::size_t at, std::size_t bytes) {
        std::size_t value = 0;
        for (std::size_t i = 0; i < bytes && at + bytes <= tiff.size(); ++i) {
            value =
                value << 8 | static_cast<std::uint8_t>(tiff[at + (big_endian ? i : bytes - 1 - i)]);
        }
        return value;
    };

    const std::size_t directory = number(4, 4);
    for (std::size_t i = 0; i < number(directory, 2); ++i) {
        const std::size_t entry = directory + 2 + i * entry_bytes;
        const auto value = static_cast<int>(number(entry + 8, 2));
        if (number(entry, 2) == orientation_tag && value >= 1 && value <= 8) return value;
    }
    return {};
}

Image upright(Image stored, int orientation) {
    if (orientation == 1) return stored;
    const bool transposed = orientation >= 5;
    const bool from_right = orientation % 4 >= 2;
    const bool from_bottom = (orientation - 1) % 4 >= 2;
    Image image(stored.width, stored.height);
    if (transposed) std::swap(image.width, image.height);
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x) {
            const int across = from_right ? image.width - 1 - x : x;
            const int down = from_bottom ? image.height - 1 - y : y;
            image.at(x, y) = transposed ? stored.at(down, across) : stored.at(across, down);
        }
    }
    return image;
}

} // namespace cultivar
