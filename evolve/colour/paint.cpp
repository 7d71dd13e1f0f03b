#include "evolve/colour/paint.hpp"

#include <algorithm>
#include <cmath>

namespace cultivar {

Paint paint_of(Colour colour) {
    constexpr double full = 0xffff;
    return {hsv_from_rgb({colour.r / full, colour.g / full, colour.b / full}), colour.a / full};
}

Colour colour_of(const Paint& paint) {
    const auto byte = [](double level) { return static_cast<unsigned>(std::lround(255 * level)); };
    const Rgb rgb = rgb_from_hsv(paint.hsv);
    return colour_from_bytes(byte(rgb.r), byte(rgb.g), byte(rgb.b), byte(paint.alpha));
}

bool is_neutral(const Paint& paint) {
    return paint.hsv.s < 0.03 || paint.hsv.v < 0.05;
}

double contrast(const Paint& ink, const Paint& ground) {
    const Rgb a = rgb_from_hsv(ink.hsv), b = rgb_from_hsv(ground.hsv);
    return 0.3 * std::abs(a.r - b.r) + 0.59 * std::abs(a.g - b.g) + 0.11 * std::abs(a.b - b.b);
}

std::vector<Paint> matched_palette(std::span<const Paint> own, const Paint& own_ground,
                                   std::span<const Paint> other, const Paint& other_ground) {
    constexpr double vanishing = 0.04; // ink this near the ground is there to cut holes
    std::vector<Paint> choices(other.begin(), other.end());
    const auto by_contrast = [&](const Paint& ink) { return contrast(ink, other_ground); };
    std::ranges::stable_sort(choices, {}, by_contrast);
    while (choices.size() > 1 && by_contrast(choices.front()) < vanishing)
        choices.erase(choices.begin());

    std::vector<Paint> matched;
    for (const Paint& ink : own) {
        const double level = contrast(ink, own_ground);
        const auto fainter = std::ranges::count_if(
            own, [&](const Paint& p) { return contrast(p, own_ground) < level; });
        const auto equal = std::ranges::count_if(
            own, [&](const Paint& p) { return contrast(p, own_ground) == level; });
        const Paint& choice = choices[(2 * fainter + equal) * choices.size() / (2 * own.size())];
        matched.push_back({(level < vanishing ? other_ground : choice).hsv, ink.alpha});
    }
    return matched;
}

} // namespace cultivar
