#include "core/lsystem/space/inks.hpp"

#include <algorithm>
#include <cmath>

namespace cultivar::lsystem {
namespace {

// From bark through leaves to flowers, since a plant takes a new pen further out.
constexpr Colour plant_pens[] = {
    colour_from_bytes(74, 52, 38),   colour_from_bytes(92, 76, 44),
    colour_from_bytes(78, 102, 50),  colour_from_bytes(52, 118, 66),
    colour_from_bytes(70, 142, 72),  colour_from_bytes(104, 164, 76),
    colour_from_bytes(142, 184, 82), colour_from_bytes(92, 150, 84),
    colour_from_bytes(56, 124, 80),  colour_from_bytes(120, 170, 70),
    colour_from_bytes(176, 194, 84), colour_from_bytes(226, 186, 78),
    colour_from_bytes(222, 122, 96), colour_from_bytes(198, 84, 116),
};

// The card has six bits for each channel.
Colour from_six_bits(int r, int g, int b) {
    return colour_from_bytes(4 * r, 4 * g, 4 * b);
}

// 24 hues from blue through red and green, at three saturations of three brightnesses.
Colour vga_hue(int index) {
    constexpr int levels[9][5] = {{0, 16, 31, 47, 63}, {31, 39, 47, 55, 63}, {45, 49, 54, 58, 63},
                                  {0, 7, 14, 21, 28},  {14, 17, 21, 24, 28}, {20, 22, 24, 26, 28},
                                  {0, 4, 8, 12, 16},   {8, 10, 12, 14, 16},  {11, 12, 13, 15, 16}};
    const auto channel = [&](int phase) {
        const int hue = (index + phase) % 24;
        return levels[index / 24][std::clamp(std::min(hue, 16 - hue), 0, 4)];
    };
    return from_six_bits(channel(0), channel(16), channel(8));
}

Colour vga_colour(int index) {
    constexpr int greys[] = {0, 5, 8, 11, 14, 17, 20, 24, 28, 32, 36, 40, 45, 50, 56, 63};
    if (index >= 248) return black;
    if (index >= 32) return vga_hue(index - 32);
    if (index >= 16) return from_six_bits(greys[index - 16], greys[index - 16], greys[index - 16]);
    const auto channel = [&](int bit) { return (index & bit ? 42 : 0) + (index & 8 ? 21 : 0); };
    return from_six_bits(channel(4), index == 6 ? 21 : channel(2), channel(1));
}

} // namespace

// Many collections were drawn for other palettes, and step through pens that in this one are black.
Colour fractint_pen(int index) {
    constexpr int dimmest = 64 * 257;
    const Colour colour = vga_colour(index);
    return index > 0 && std::max({colour.r, colour.g, colour.b}) < dimmest
               ? Colour{dimmest, dimmest, dimmest}
               : colour;
}

Inks::Inks(const TurtleSettings& settings, Colouring colouring, float last_tone)
    : colours_(settings.colours), blends_(colouring != Colouring::pen), last_tone_(last_tone) {
    if (!colours_.empty()) return;
    if (settings.vga != 0) {
        for (int i = 0; i < 256; ++i) colours_.push_back(fractint_pen(i));
    } else if (blends_ && settings.colouring == 0) {
        const Colour ground = settings.background;
        const bool is_dark = ground.a > 0 && ground.r + 2 * ground.g + ground.b < 0x18000;
        colours_.push_back(is_dark ? white : black);
    } else {
        colours_.assign(std::begin(plant_pens), std::end(plant_pens));
    }
}

Colour Inks::at(float tone) const {
    const auto count = static_cast<std::ptrdiff_t>(colours_.size());
    if (!blends_) return colours_[(static_cast<std::ptrdiff_t>(tone) % count + count) % count];
    if (count == 1 || !(last_tone_ > 0)) return colours_[0];
    const float place = tone / last_tone_ * static_cast<float>(count - 1);
    const std::ptrdiff_t stop = std::min(static_cast<std::ptrdiff_t>(place), count - 2);
    return mixed(colours_[stop], colours_[stop + 1], place - static_cast<float>(stop));
}

} // namespace cultivar::lsystem
