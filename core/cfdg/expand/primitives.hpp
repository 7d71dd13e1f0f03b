// Circles, squares and triangles as shapes of a scene, measured and enlarged as Context Free does.
#pragma once

#include "core/cfdg/expand/frame.hpp"

#include <numbers>

namespace cultivar::cfdg {

inline constexpr double triangle_height = std::numbers::sqrt3 / 2; // its side is 1

// For framing and for the minimum size, a primitive counts as if it were outlined with a pen of
// width 0.1, and a circle as an octagon.
inline Reach reach_of(Form form, const Affine& transform) {
    const Position u{std::abs(transform.u.x), std::abs(transform.u.y)};
    const Position v{std::abs(transform.v.x), std::abs(transform.v.y)};
    if (form == Form::square) return {transform.origin, (u + v) * 0.55};
    if (form == Form::circle) {
        const Position corner = (u + v) * (1 / std::numbers::sqrt2);
        return {transform.origin, Position{std::max(std::max(u.x, v.x), corner.x),
                                           std::max(std::max(u.y, v.y), corner.y)} *
                                      0.55412};
    }
    constexpr double side = 1 + 0.1 * std::numbers::sqrt3, third = side * triangle_height / 3;
    const Position corners[] = {{0, 2 * third}, {-side / 2, -third}, {side / 2, -third}};
    return reach_of(corners, transform);
}

// Each axis of a primitive is painted a little longer, which closes seams and gives fine detail
// its weight. The figures are measured from Context Free's pictures.
struct Enlargement {
    double tiny_length; // in pixels: up to here the factor is `tiny_factor`
    double tiny_factor;
    double extra; // pixels; but for an axis of under 5 pixels, less in proportion

    double factor(double length) const {
        return length <= tiny_length ? tiny_factor : 1 + extra / std::max(length, 5.0);
    }
};

inline constexpr Enlargement enlargements[] = {
    {2, 1.015, 0.23}, {5, 1.16, 0.8}, {5, 1.18, 0.9}}; // by Form

inline Point narrowed(Position position) {
    return {static_cast<float>(position.x), static_cast<float>(position.y)};
}

inline Position widened(Point point) {
    return {point.x, point.y};
}

// Sets all but the colour and the blend.
inline void shape_as(Form form, const Affine& transform, Shape& shape) {
    if (form == Form::triangle) {
        shape.origin = narrowed(transform({-0.5, -triangle_height / 3}));
        shape.u = narrowed(transform.u);
        shape.v = narrowed(transform.along({0.5, triangle_height}));
        shape.kind = ShapeKind::triangle;
    } else {
        shape.origin = narrowed(transform.origin);
        shape.u = narrowed(transform.u * 0.5);
        shape.v = narrowed(transform.v * 0.5);
        shape.kind = form == Form::circle ? ShapeKind::ellipse : ShapeKind::parallelogram;
    }
}

// These two undo that.
inline Form form_of(const Shape& shape) {
    return shape.kind == ShapeKind::ellipse         ? Form::circle
           : shape.kind == ShapeKind::parallelogram ? Form::square
           : shape.kind == ShapeKind::triangle      ? Form::triangle
                                                    : Form::path;
}

inline Affine transform_of(const Shape& shape) {
    const Position origin = widened(shape.origin), u = widened(shape.u), v = widened(shape.v);
    if (shape.kind != ShapeKind::triangle) return {u * 2, v * 2, origin};
    return {u, (v - u * 0.5) * (1 / triangle_height), origin + (u + v) * (1.0 / 3)};
}

// Artists tune faint paint by eye, to the 256 strengths that Context Free usually rounds it to.
inline Colour colour_from(const Hsba& colour, bool has_fine_alpha) {
    const auto [hue, saturation, brightness, alpha] = colour;
    const auto level = [](double share) {
        return static_cast<std::uint16_t>(std::min(share * 65536, 65535.0));
    };
    const std::uint16_t opacity = has_fine_alpha ? level(alpha) : (level(alpha) + 128) / 257 * 257;
    if (saturation == 0) return {level(brightness), level(brightness), level(brightness), opacity};

    const double turns = hue * (1.0 / 360);
    const double sixths =
        6 * (turns - static_cast<double>(static_cast<std::int64_t>(turns)) + (turns < 0));
    const double chroma = saturation * brightness;
    const auto channel = [&, top = brightness](double lack) {
        return level(top - chroma * std::min(std::max(lack, 0.0), 1.0));
    };
    return {channel(2 - std::abs(sixths - 3)), channel(std::abs(sixths - 2) - 1),
            channel(std::abs(sixths - 4) - 1), opacity};
}

} // namespace cultivar::cfdg
