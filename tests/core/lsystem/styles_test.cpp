#include "core/scene/skeleton.hpp"
#include "core/scene/trace.hpp"
#include "tests/support/l2_text.hpp"
#include "tests/support/recipe_text.hpp"

#include <doctest/doctest.h>

#include <cmath>

namespace cultivar {
namespace {

// Up one step, then one to the left.
Scene hook(const std::string& settings, const GrowOptions& options = {}) {
    return growth_of(recipe("axiom: F+F\nangle: 90\nn: 0\n" + settings), options).scene;
}

bool is_at(Point point, float x, float y) {
    return std::hypot(point.x - x, point.y - y) < 1e-4;
}

TEST_CASE("symmetry repeats each shape around the start, and in a mirror") {
    const Scene turned = hook("symmetry: 4");
    REQUIRE(turned.shapes.size() == 8);
    CHECK(is_at(turned.shapes[1].u, -1, 0));
    CHECK(is_at(turned.shapes[6].origin, 0, -1));
    const Scene mirrored = hook("reflection: yes");
    REQUIRE(mirrored.shapes.size() == 4);
    CHECK(is_at(mirrored.shapes[3].u, 1, 0));
    // The gap is two radii of a half, so the image is two further to the right.
    CHECK(is_at(hook("reflection: yes\nsymmetry gap: 2").shapes[1].origin, 2, 0));
}

TEST_CASE("a kaleidoscope repeats only what lies between two of its mirrors") {
    const Source cross =
        recipe("axiom: [+fF][-fF][++fF]\nangle: 80\nn: 0\nsymmetry: 2\nreflection: kaleidoscope");
    CHECK(growth_of(cross).scene.shapes.size() == 4);
}

TEST_CASE("the flat turtle has symmetry too, within the budget for shapes") {
    const Source arm =
        l2_script("lsystem Main(F(0.1) F(0.1), 0) using Turtle2D { };", "$__symmetry = 1000000;");
    CHECK(growth_of(arm).scene.shapes.size() == 2 * 24);
    const Growth cut = growth_of(arm, {.budget = {.shapes = 30}});
    CHECK(cut.scene.shapes.size() == 24);
    CHECK(cut.report.reached);
}

TEST_CASE("zoom shows the same drawing from closer, with either turtle") {
    CHECK(hook("zoom: 2").view.scale == doctest::Approx(2 * hook("").view.scale));
    CHECK(hook("zoom: 0").view.scale > 0);
    const auto scale = [](const char* setting) {
        return growth_of(
                   l2_script("lsystem Main(F(0.1) L(90) F(0.1), 0) using Turtle2D { };", setting))
            .scene.view.scale;
    };
    CHECK(scale("$__zoom = 1.5;") == doctest::Approx(1.5 * scale("")));
}

TEST_CASE("a style draws one shape for each line, where the line was") {
    const Scene beads = hook("line style: beads\nbreadth: 1");
    REQUIRE(beads.shapes.size() == 2);
    CHECK(beads.shapes[1].kind == ShapeKind::ellipse);
    CHECK(is_at(beads.shapes[1].origin, -0.5, 1));
    CHECK(is_at(beads.shapes[1].u, -0.5, 0));
    CHECK(hook("line style: spikes").shapes[0].kind == ShapeKind::triangle);
    CHECK(hook("line style: 99") == hook(""));
    CHECK(
        contains(error_of(recipe("axiom: F\nline style: knots")), "one of: lines, curves, beads"));
    CHECK(growth_of(recipe("axiom: @\ndisc style: stars")).scene.shapes.at(0).kind ==
          ShapeKind::path);
}

TEST_CASE("round corners join the middles of the lines, and keep the two ends") {
    const Scene scene = hook("line style: curves");
    const auto nodes = [&](std::size_t shape) {
        const Path& path = scene.paths[scene.shapes[shape].path];
        return std::span(scene.nodes).subspan(path.first_node, path.node_count);
    };
    CHECK(is_at(nodes(0).front().point, 0, 0));
    CHECK(is_at(nodes(0).back().point, 0, 0.5));
    CHECK(is_at(nodes(1).front().point, 0, 0.5));
    CHECK(is_at(nodes(1).back().point, -1, 1));
}

TEST_CASE("each copy in a symmetry has a skeleton of its own") {
    Skeleton skeleton;
    Traces traces{.skeleton = &skeleton};
    const Scene scene = hook("symmetry: 2\nline style: leaves", {.traces = &traces});
    REQUIRE(skeleton.holders.size() == 4);
    CHECK(traces.shapes.size() == scene.shapes.size());
    CHECK(is_at(skeleton.joints[skeleton.holders[3]].at, 0, -1));
    CHECK(skeleton.joints[skeleton.holders[3]].parent == skeleton.holders[1]);
}

} // namespace
} // namespace cultivar
