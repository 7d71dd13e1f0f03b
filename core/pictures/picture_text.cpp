#include "core/pictures/picture_text.hpp"

#include <zlib.h>

namespace cultivar {
namespace {

using Bytes = std::vector<std::uint8_t>;

constexpr std::string_view base64_digits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
constexpr std::size_t size_bytes = 2;

// Regroups a stream of bits. What is left at the end is padded only when the groups get smaller.
Bytes regrouped(const Bytes& groups, int from, int to) {
    Bytes out;
    unsigned bits = 0;
    int held = 0;
    const unsigned mask = (1U << to) - 1;
    for (const std::uint8_t group : groups)
        for (bits = bits << from | group, held += from; held >= to;)
            out.push_back(bits >> (held -= to) & mask);
    if (held > 0 && to < from) out.push_back(bits << (to - held) & mask);
    return out;
}

} // namespace

std::string picture_as_text(const Image& picture) {
    Bytes raw{static_cast<std::uint8_t>(picture.width), static_cast<std::uint8_t>(picture.height)};
    Pixel before;
    for (const Pixel pixel : picture.pixels) {
        for (const auto channel : {&Pixel::r, &Pixel::g, &Pixel::b})
            raw.push_back(pixel.*channel - before.*channel);
        before = pixel;
    }
    uLongf size = compressBound(raw.size());
    Bytes packed(size);
    if (compress(packed.data(), &size, raw.data(), raw.size()) != Z_OK) throw std::bad_alloc();
    packed.resize(size);

    std::string text;
    for (const std::uint8_t digit : regrouped(packed, 8, 6)) text += base64_digits[digit];
    return text;
}

std::optional<Image> picture_from_text(std::string_view text, int longest_side) {
    Bytes digits;
    for (const char c : text) {
        const std::size_t digit = base64_digits.find(c);
        if (digit == std::string_view::npos) return {};
        digits.push_back(digit);
    }
    const Bytes packed = regrouped(digits, 6, 8);
    uLongf size = size_bytes + 3 * longest_side * longest_side;
    Bytes raw(size);
    if (uncompress(raw.data(), &size, packed.data(), packed.size()) != Z_OK) return {};
    Image picture(raw[0], raw[1]);
    if (picture.pixels.empty() || size != size_bytes + 3 * picture.pixels.size()) return {};

    const std::uint8_t* difference = raw.data() + size_bytes;
    Pixel running{.a = 255};
    for (Pixel& pixel : picture.pixels) {
        for (const auto channel : {&Pixel::r, &Pixel::g, &Pixel::b})
            running.*channel += *difference++;
        pixel = running;
    }
    return picture;
}

} // namespace cultivar
