#include "render/numerals.hpp"

#include <array>
#include <cmath>
#include <numbers>

namespace cultivar {
namespace {

constexpr float numeral_width = 6, numeral_height = 10, numeral_pitch = 8.6F;

// Part of an ellipse, in degrees anticlockwise; without radii, a corner.
struct NumeralArc {
    float x = 0, y = 0, across = 0, up = 0, from = 0, to = 0;
};

// Each is one line through its arcs.
const std::array<std::vector<NumeralArc>, 10>& numeral_lines() {
    static const std::array<std::vector<NumeralArc>, 10> lines{{
        {{3, 5, 3, 5, 0, 360}},
        {{1.2, 8}, {3.8, 10}, {3.8, 0}},
        {{3, 7.2, 2.8, 2.8, 165, -35}, {0.2, 0}, {6, 0}},
        {{3, 7.6, 2.6, 2.4, 155, -90}, {3, 2.6, 3, 2.6, 90, -160}},
        {{4.6, 0}, {4.6, 10}, {0, 2.8}, {6.2, 2.8}},
        {{5.4, 10}, {1.2, 10}, {2.9, 3.2, 3.1, 3.2, 132, -150}},
        {{4, 10}, {3, 3.1, 3, 3.1, 150, 510}},
        {{0.2, 10}, {5.8, 10}, {2, 0}},
        {{3, 7.7, 2.5, 2.3, -90, 270}, {3, 2.7, 3, 2.7, 90, 450}},
        {{2, 0}, {3, 6.9, 3, 3.1, -30, 330}},
    }};
    return lines;
}

void add_arc(Scene& scene, const NumeralArc& arc) {
    const int chords = arc.across == 0 ? 0 : 24;
    for (int i = 0; i <= chords; ++i) {
        const float share = static_cast<float>(i) / static_cast<float>(std::max(chords, 1));
        const float angle = std::lerp(arc.from, arc.to, share) * std::numbers::pi_v<float> / 180;
        scene.nodes.push_back(
            {{arc.x + arc.across * std::cos(angle), arc.y + arc.up * std::sin(angle)}});
    }
}

} // namespace

void draw_numerals(Scene& scene, std::uint64_t number, Point middle, float height, Colour colour) {
    const std::string digits = std::to_string(number);
    const float unit = height / numeral_height;
    const float width = numeral_pitch * (static_cast<float>(digits.size()) - 1) + numeral_width;
    Point corner{middle.x - width * unit / 2, middle.y - height / 2};
    for (const char digit : digits) {
        const auto first = static_cast<std::uint32_t>(scene.nodes.size());
        for (const NumeralArc& arc : numeral_lines().at(digit - '0')) add_arc(scene, arc);
        scene.nodes[first].verb = PathVerb::move;
        Shape shape = path_shape(scene.paths.size(), colour);
        scene.paths.push_back({.first_node = first,
                               .node_count = static_cast<std::uint32_t>(scene.nodes.size()) - first,
                               .paint = PathPaint::stroke,
                               .width = 1.2F});
        shape.origin = corner;
        shape.u.x = shape.v.y = unit;
        scene.shapes.push_back(shape);
        corner.x += numeral_pitch * unit;
    }
}

} // namespace cultivar
