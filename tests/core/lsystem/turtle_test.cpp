#include "core/scene/extent.hpp"
#include "tests/support/l2_text.hpp"

#include <doctest/doctest.h>

#include <cmath>

using namespace cultivar;

namespace {

Growth drawn(std::string_view word, Framing framing = Framing::canvas) {
    return growth_of(l2_system(word, 0, ""), {.width = 200, .height = 100, .framing = framing});
}

bool near(Point point, double x, double y) {
    return std::hypot(point.x - x, point.y - y) < 1e-6;
}

} // namespace

TEST_CASE("the turtle starts in the centre heading up, and a branch restores it") {
    const Scene scene =
        drawn("F(0.1, 0.02, __rgb(1, 2, 3, 4)) [ L(90) f(0.2) C(-0.3, 1) ] R(90) F(7, 0.02) f")
            .scene;
    REQUIRE(scene.shapes.size() == 3);
    CHECK(scene.shapes[0] == stroke_shape({0, 0}, {0, 0.1F}, 0.02F, colour_from_bytes(1, 2, 3, 4)));
    CHECK(near(scene.shapes[1].origin, -0.2, 0.1));
    CHECK(near(scene.shapes[1].u, 0.15, 0));
    CHECK(near(scene.shapes[2].origin, 0, 0.1));
    CHECK(near(scene.shapes[2].u, 1, 0));
    CHECK(scene.shapes[2].colour == black);
    CHECK(scene.view == View{200, 100, 0, 0, 200});
}

TEST_CASE("a stroke without a width is a pixel wide however the picture is framed") {
    const Scene scene = drawn("F(0.0001) L(90) F(0.0001)", Framing::fit).scene;
    CHECK(scene.shapes[0].v.x * 2 * scene.view.scale == doctest::Approx(1));
}

TEST_CASE("polygons nest, and each is painted where it was opened") {
    const Scene scene = drawn("V PS PU(1, 0.01, 1) V f(0.1) V C(0.1) "
                              "PU V L(90) f(0.2) V L(90) f(0.2) V PS V PS")
                            .scene;
    REQUIRE(scene.shapes.size() == 4);
    CHECK(scene.shapes[2].kind == ShapeKind::ellipse);
    const Path fill = scene.paths[scene.shapes[0].path], edge = scene.paths[scene.shapes[1].path];
    CHECK(fill.paint == PathPaint::fill_nonzero);
    CHECK(edge.paint == PathPaint::stroke);
    REQUIRE(fill.node_count == 4);
    CHECK(near(scene.nodes[fill.first_node + 1].point, 0, 0.1));
    CHECK(near(scene.nodes[fill.first_node + 2].point, -0.2, -0.1));
    CHECK(near(scene.nodes[scene.paths[scene.shapes[3].path].first_node].point, 0, 0.1));
}

TEST_CASE("a module with a number that is not finite is skipped and counted") {
    const Growth growth = drawn("F(0 / 0) L(1 / 0) C(1 / 0) F(0.1)");
    REQUIRE(growth.scene.shapes.size() == 1);
    CHECK(near(growth.scene.shapes[0].u, 0, 0.1));
    CHECK(contains(growth.report.warnings.at(0).message, "skipped 3 modules"));
}

TEST_CASE("an empty picture says why it is empty") {
    const auto reason = [](std::string_view word) {
        return drawn(word).report.warnings.at(0).message;
    };
    CHECK(contains(reason("A f(1)"), "no F, C or polygon"));
    CHECK(contains(reason("F(0.1, 0.1, __rgb(9, 9, 9))"), "alpha"));
    CHECK(contains(reason("F(0.1, 0.1, 1)"), "background's colour"));
    CHECK(contains(reason("f(1) f(1) C(0.1)"), "outside the canvas"));
    CHECK(drawn("C(0.1)").report.warnings.empty());
}

TEST_CASE("automatic framing fits a figure of any size, but lets an all-over pattern bleed") {
    for (const char* figure : {"F(0.01) L(60) F(0.01)", "F(1) L(60) F(1) L(60) F(1) L(60) F(1)"}) {
        const Scene scene = drawn(figure, Framing::automatic).scene;
        const Box ink = bounds_of(scene), view = bounds_of(scene.view);
        CHECK(ink.bottom > view.bottom);
        CHECK(ink.top < view.top);
        CHECK(ink.height() > 0.85 * view.height());
    }
    const Scene pattern =
        growth_of(
            l2_system("A", 11, "A --> A A; A -h> [ L(360 * __random()) f(__random()) C(0.05) ]"))
            .scene;
    CHECK(pattern.view == View{800, 800, 0, 0, 800});
}

TEST_CASE("the background comes from the options, else the grammar, else is white") {
    const Source night = l2_script("lsystem Main(C(1, 1)) using Turtle2D { };",
                                   "$__background = __rgb(1, 2, 3, 255);");
    CHECK(growth_of(night).scene.background == colour_from_bytes(1, 2, 3));
    CHECK(growth_of(night, {.background = black}).scene.background == black);
    CHECK(drawn("F").scene.background == white);
}

TEST_CASE("painting the same place too many times reaches a limit") {
    GrowOptions options{.framing = Framing::canvas};
    options.budget.overdraw = 100;
    const Growth growth = growth_of(l2_system("A", 10, "A --> A A; A -h> C(1)"), options);
    CHECK(growth.report.reached == &limit_on(&Budget::overdraw));
    CHECK(growth.scene.shapes.size() == 64);
}
