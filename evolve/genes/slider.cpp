// How far a gene's slider goes: far enough to surprise, near enough to be steered.
#include "evolve/genes/gene.hpp"

#include <algorithm>
#include <cmath>

namespace cultivar {
namespace {

// 1, 2 or 5 times a power of ten.
double round_figure_above(double size) {
    const double power = std::pow(10, std::floor(std::log10(size)));
    for (const double digit : {1, 2, 5})
        if (digit * power >= size * 0.999) return digit * power;
    return 10 * power;
}

SliderRange amount_slider(double value) {
    const double size = std::clamp(std::abs(value), 1e-12, 1e12);
    if (value == 0) return slider_between(-1, 1);
    // A factor near one is applied many times over, so what counts is how near it is.
    if (value > 0.85 && value < 1.15 && value != 1) {
        const double reach = round_figure_above(3 * std::abs(1 - value));
        return value < 1 ? slider_between(1 - reach, 1) : slider_between(1 - reach, 1 + reach);
    }
    const double most = value > 0.3 && value < 1 ? 1.2 : round_figure_above(2 * size);
    return slider_between(value < 0 ? -most : 0, most);
}

SliderRange angle_slider(double value) {
    const double size = std::abs(value);
    const double most = size == 0    ? 180
                        : size < 10  ? round_figure_above(4 * size)
                        : size < 45  ? 90
                        : size < 170 ? 180
                                     : 360;
    SliderRange slider = slider_between(value <= 0 || size < 10 ? -most : 0, most);
    slider.unit = "°";
    return slider;
}

SliderRange usual_slider(Role role, double value) {
    switch (role) {
    case Role::angle: return angle_slider(value);
    case Role::hue: return {value < 0 ? -180.0 : 0, value < 0 ? 180.0 : 360, 1, "°"};
    case Role::skew: return {-80, 80, 0.5, "°"};
    case Role::share: return {0, 1, 0.01};
    case Role::signed_share: return {-1, 1, 0.01};
    case Role::byte: return {0, 255, 1};
    case Role::count: return {1, std::max(12.0, std::ceil(value * 3)), 1};
    case Role::steps: return {0, std::ceil(std::max(value + 4, value * 1.5)), 1};
    case Role::position: {
        const double reach = round_figure_above(std::max(0.5, 2 * std::abs(value)));
        return slider_between(-reach, reach);
    }
    default: break;
    }
    return amount_slider(value);
}

} // namespace

SliderRange slider_between(double least, double most) {
    return {least, most, round_figure_above((most - least) / 400)};
}

SliderRange slider_of(const Gene& gene) {
    const double value = gene.value();
    SliderRange slider = gene.slider.value_or(usual_slider(gene.role, value));
    // Not to zero, which would be divided by, or read as the start of a negative number.
    if (gene.literals.front().spelling == Spelling::magnitude)
        slider.least = std::max(slider.least, slider.step);
    slider.least = std::min(slider.least, value);
    slider.most = std::max(slider.most, value);
    return slider;
}

} // namespace cultivar
