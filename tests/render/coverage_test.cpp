// Both renderers against the true areas: shapes' formulas, and a count of sample points.
#include "core/random.hpp"
#include "tests/render/renderers.hpp"
#include "tests/render/scenes.hpp"

#include <cmath>
#include <numbers>

namespace cultivar {
namespace {

using std::numbers::pi;

constexpr ShapeKind simple_kinds[] = {ShapeKind::ellipse, ShapeKind::parallelogram,
                                      ShapeKind::triangle, ShapeKind::stroke};

Point polar(double radius, double angle) {
    return {static_cast<float>(radius * std::cos(angle)),
            static_cast<float>(radius * std::sin(angle))};
}

// Turned any way, skewed half of the time, and within a pixel of `near`.
Shape random_shape(ShapeKind kind, Point near, double length, double width, Random& random) {
    const double angle = random.uniform(0, 2 * pi);
    const double skew = random.chance(0.5) ? 0 : random.uniform(-1, 1);
    const Point shift = polar(random.uniform(), random.uniform(0, 2 * pi));
    return {{near.x + shift.x, near.y + shift.y},
            polar(length, angle),
            polar(width, kind == ShapeKind::stroke ? 0 : angle + pi / 2 + skew),
            black,
            kind};
}

// As core/scene/scene.hpp defines the kinds.
bool contains(const Shape& shape, double x, double y) {
    const Point u = shape.u;
    const Point v = shape.v;
    x -= shape.origin.x;
    y -= shape.origin.y;
    if (shape.kind == ShapeKind::stroke) {
        const double t = std::clamp((x * u.x + y * u.y) / (u.x * u.x + u.y * u.y), 0.0, 1.0);
        return std::hypot(x - t * u.x, y - t * u.y) <= v.x;
    }
    const double determinant = u.x * v.y - u.y * v.x;
    const double a = (x * v.y - y * v.x) / determinant;
    const double b = (y * u.x - x * u.y) / determinant;
    if (shape.kind == ShapeKind::ellipse) return a * a + b * b <= 1;
    if (shape.kind == ShapeKind::triangle) return a >= 0 && b >= 0 && a + b <= 1;
    return std::abs(a) <= 1 && std::abs(b) <= 1;
}

double area_of(const Shape& shape) {
    const Point u = shape.u;
    const Point v = shape.v;
    if (shape.kind == ShapeKind::stroke) return 2 * v.x * std::hypot(u.x, u.y) + pi * v.x * v.x;
    const double unit = shape.kind == ShapeKind::ellipse    ? pi
                        : shape.kind == ShapeKind::triangle ? 0.5
                                                            : 4;
    return unit * std::abs(u.x * v.y - u.y * v.x);
}

// The largest error in any pixel, by a Fibonacci lattice of samples.
double worst_error(const Image& image, const Shape& shape) {
    constexpr int samples = 144, stride = 89;
    double worst = 0;
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x) {
            double inside = 0;
            for (int i = 0; i < samples; ++i) {
                inside += contains(shape, x + (i + 0.5) / samples,
                                   image.height - y - (i * stride % samples + 0.5) / samples);
            }
            worst = std::max(worst, std::abs(inside / samples - ink_at(image, x, y)));
        }
    }
    return worst;
}

TEST_CASE_TEMPLATE("each pixel's coverage is close to the true area, for any size and skew",
                   Renderer, Cpu, Gl) {
    Renderer render;
    Random random(2);
    for (const ShapeKind kind : simple_kinds) {
        for (const double length : {0.3, 0.6, 1.0, 2.0, 6.0, 40.0}) {
            for (const double aspect : {1.0, 0.9, 0.5, 0.2, 0.02}) {
                const Shape shape = random_shape(kind, {8, 8}, length, length * aspect, random);
                INFO("kind ", kind, ", length ", length, ", aspect ", aspect);
                CHECK(worst_error(render(blank_scene(16, 16, {shape})), shape) < 0.15);
            }
        }
    }
}

TEST_CASE_TEMPLATE("shapes leave as much ink as their area, however small or thin", Renderer, Cpu,
                   Gl) {
    Renderer render;
    Random random(3);
    constexpr Point sizes[] = {{0.25, 0.25}, {0.45, 0.3}, {0.6, 0.6}, {0.8, 0.8}, {0.8, 0.1},
                               {1.5, 1},     {2, 0.1},    {3, 3},     {5, 1.6},   {7, 0.1}};
    for (const ShapeKind kind : simple_kinds) {
        for (const Point size : sizes) {
            Scene scene = blank_scene(200, 200);
            double area = 0;
            for (int i = 0; i < 100; ++i) {
                const auto [row, column] = std::div(i, 10);
                const Point near{10 + 20.0F * column, 10 + 20.0F * row};
                area += area_of(
                    scene.shapes.emplace_back(random_shape(kind, near, size.x, size.y, random)));
            }
            INFO("kind ", kind, ", ", size.x, " by ", size.y);
            CHECK(std::abs(ink(render(scene)) / area - 1) < 0.02);
        }
    }
}

TEST_CASE_TEMPLATE("dust far finer than a pixel darkens it by its area", Renderer, Cpu, Gl) {
    constexpr int count = 20'000;
    constexpr float radius = 0.003;
    const Scene scene =
        blank_scene(1, 1, std::vector(count, disc_shape({0.3, 0.6}, radius, black)));
    const double expected = 1 - std::pow(1 - pi * radius * radius, count);
    CHECK(std::abs(ink(Renderer()(scene)) - expected) < 0.005);
}

TEST_CASE_TEMPLATE("a hairline is equally dark all along, at any angle", Renderer, Cpu, Gl) {
    Renderer render;
    for (const double angle : {0.0, 0.03, 0.3, 0.6, pi / 4}) {
        for (const float width : {0.1F, 0.5F, 1.0F, 1.6F}) {
            const Point span = polar(60, angle);
            const Image image = render(blank_scene(
                40, 50, {stroke_shape({-2, 2.3}, {span.x - 2, span.y + 2.3F}, width, black)}));
            double worst = 0;
            for (int x = 2; x < 38; ++x) {
                double column = 0;
                for (int y = 0; y < image.height; ++y) column += ink_at(image, x, y);
                worst = std::max(worst, std::abs(column - width / std::cos(angle)));
            }
            INFO("angle ", angle, ", width ", width);
            CHECK(worst < 0.01);
        }
    }
}

TEST_CASE_TEMPLATE("a curve encloses its true area at any scale", Renderer, Cpu, Gl) {
    Renderer render;
    constexpr PathVerb cubic = PathVerb::cubic;
    for (const float size : {1.5F, 12.0F, 280.0F}) {
        Scene scene = blank_scene(300, 300);
        Shape arch = add_path(
            scene, {{{0, 0}, PathVerb::move}, {{0, 1}, cubic}, {{1, 1}, cubic}, {{1, 0}, cubic}});
        scene.shapes = {
            {{5.3, 5.6}, {size, 0}, {0, size}, black, arch.kind, Blend::normal, arch.path}};
        CHECK(std::abs(ink(render(scene)) / (0.6 * size * size) - 1) < 0.02); // ∫ y dx = 3/5
    }
}

TEST_CASE_TEMPLATE("a path repeated as dust leaves its own area, where its ink is", Renderer, Cpu,
                   Gl) {
    Scene scene = blank_scene(200, 1);
    // An L of area 7, in the corner of a box that a stray move makes far larger.
    std::vector<PathNode> nodes = polygon_nodes({{0, 0}, {4, 0}, {4, 1}, {1, 1}, {1, 4}, {0, 4}});
    nodes.push_back({{9, 9}, PathVerb::move});
    Shape shape = add_path(scene, nodes);
    shape.u = {0.1, 0};
    shape.v = {0, 0.1};
    for (shape.origin = {0.6, 0.2}; shape.origin.x < 200; shape.origin.x += 2)
        scene.shapes.push_back(shape);
    const Image image = Renderer()(scene);
    CHECK(std::abs(ink_at(image, 100, 0) - 0.07) < 0.004);
    CHECK(ink_at(image, 101, 0) == 0);
}

TEST_CASE_TEMPLATE("a line of no length is a dot", Renderer, Cpu, Gl) {
    Scene scene = blank_scene(40, 20, {stroke_shape({10, 10}, {10, 10}, 12, black)});
    scene.shapes.push_back(add_path(scene, {{{30, 10}, PathVerb::move}, {{30, 10}}},
                                    {.paint = PathPaint::stroke, .width = 12}));
    CHECK(std::abs(ink(Renderer()(scene)) / (2 * pi * 36) - 1) < 0.01);
}

TEST_CASE_TEMPLATE("a path of very many edges is filled across every band", Renderer, Cpu, Gl) {
    constexpr int points = 200'000;
    std::vector<Point> flower;
    for (int i = 0; i < points; ++i) {
        const double angle = 2 * pi * i / points;
        const Point point = polar(200 + 80 * std::sin(40 * angle), angle);
        flower.push_back({point.x + 300, point.y + 300});
    }
    Scene scene = blank_scene(600, 600);
    scene.shapes = {add_path(scene, polygon_nodes(flower))};
    CHECK(std::abs(ink(Renderer()(scene)) / (pi * (200 * 200 + 80 * 80 / 2.0)) - 1) < 1e-4);
}

} // namespace
} // namespace cultivar
