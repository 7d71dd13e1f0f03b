#include "core/scene/oklab.hpp"

#include <algorithm>
#include <cmath>

namespace cultivar {
namespace {

// Squaring stands in for the sRGB curve. Unlike it, the flare of a real screen keeps the deepest
// blacks from lying far apart.
constexpr double flare = 0.006;

Rgb linear_from_oklab(Oklab colour) {
    const auto [light, a, b] = colour;
    const auto cube = [](double x) { return x * x * x - flare; };
    const double l = cube(light + 0.3963377774 * a + 0.2158037573 * b);
    const double m = cube(light - 0.1055613458 * a - 0.0638541728 * b);
    const double s = cube(light - 0.0894841775 * a - 1.2914855480 * b);
    return {4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
            -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
            -0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s};
}

} // namespace

Oklab oklab_from_rgb(Rgb colour) {
    const double r = colour.r * colour.r, g = colour.g * colour.g, b = colour.b * colour.b;
    const auto root = [](double x) { return std::cbrt(static_cast<float>(x + flare)); };
    const double l = root(0.4122214708 * r + 0.5363325363 * g + 0.0514459929 * b);
    const double m = root(0.2119034982 * r + 0.6806995451 * g + 0.1073969566 * b);
    const double s = root(0.0883024619 * r + 0.2817188376 * g + 0.6299787005 * b);
    return {0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s,
            1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s,
            0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s};
}

Rgb rgb_from_oklab(Oklab colour) {
    Rgb linear = linear_from_oklab(colour);
    for (int tries = 0; tries < 40; ++tries) {
        const auto [least, most] = std::minmax({linear.r, linear.g, linear.b});
        if (least > -0.002 && most < 1.002) break;
        colour.green_red *= 0.95;
        colour.blue_yellow *= 0.95;
        linear = linear_from_oklab(colour);
    }
    const auto encoded = [](double x) { return std::sqrt(std::clamp(x, 0.0, 1.0)); };
    return {encoded(linear.r), encoded(linear.g), encoded(linear.b)};
}

Oklab oklab_of(Colour colour) {
    constexpr double full = 0xffff;
    return oklab_from_rgb({colour.r / full, colour.g / full, colour.b / full});
}

Colour colour_of(Oklab colour) {
    const auto byte = [](double level) { return static_cast<unsigned>(std::lround(255 * level)); };
    const Rgb rgb = rgb_from_oklab(colour);
    return colour_from_bytes(byte(rgb.r), byte(rgb.g), byte(rgb.b));
}

Oklab between(Oklab from, Oklab to, double share) {
    return {std::lerp(from.lightness, to.lightness, share),
            std::lerp(from.green_red, to.green_red, share),
            std::lerp(from.blue_yellow, to.blue_yellow, share)};
}

} // namespace cultivar
