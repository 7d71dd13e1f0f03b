#include "core/mesh.hpp"
#include "core/scene/trace.hpp"
#include "tests/support/recipe_text.hpp"

#include <doctest/doctest.h>

#include <map>
#include <sstream>

namespace cultivar {
namespace {

using doctest::Approx;

std::vector<Shape> shapes_of(std::string_view settings_and_axiom) {
    return growth_of(recipe("n: 0\n" + std::string(settings_and_axiom))).scene.shapes;
}

// Where the turtle is at the end of a word, as it tells a rule.
std::string end_of(std::string_view axiom) {
    const std::string word =
        raw_word(recipe("n: 1\nangle: 90\nX -> X(x, y, z)\naxiom: " + std::string(axiom) + "X"));
    return word.substr(word.find('X') + 1);
}

double pixels_wide(const Scene& scene, std::size_t index) {
    return 2 * scene.shapes[index].v.x * scene.view.scale;
}

TEST_CASE("the turtle starts heading up, and turns, pitches and rolls in space") {
    CHECK(end_of("F(5)+F") == "(-1,5,0)");
    CHECK(end_of("&F") == "(0,0,-1)");
    CHECK(end_of("^F") == "(0,0,1)");
    CHECK(end_of("/+F") == "(0,0,1)");
    CHECK(end_of("\\+F") == "(0,0,-1)");
    CHECK(end_of("F|F(3)") == "(0,-2,0)");
    CHECK(end_of("\"(3)[\"(2)]f") == "(0,3,0)");
    CHECK(end_of("-/(37)$^F") == "(0,1,0)");
}

TEST_CASE("offset, mirror, length ratio and tropism shape the path") {
    CHECK(ends_at(shapes_of("angle: 60\noffset: 30\naxiom: +F")[0], -1, 0));
    CHECK(ends_at(shapes_of("angle: 90\noffset: 30\naxiom: -F")[0], 1, 0));
    CHECK(ends_at(shapes_of("angle: 90\nmirror: yes\naxiom: +F")[0], 1, 0));
    CHECK(ends_at(shapes_of("length ratio: 0.5\naxiom: F[[F]]")[1], 0, 1.25));
    CHECK(ends_at(shapes_of("angle: 90\ntropism: 0.25\naxiom: -FF")[1], 1 + std::cos(0.25),
                  -std::sin(0.25)));
}

TEST_CASE("widths are in pixels of 800, change with each line, and come back after a branch") {
    const Source source = recipe("n: 0\nIW = 8, WC = 0.5\naxiom: F[FF]F!(3)F");
    const Scene scene = growth_of(source).scene;
    const double expected[] = {8, 4, 2, 4, 3};
    for (std::size_t i = 0; i < 5; ++i) CHECK(pixels_wide(scene, i) == Approx(expected[i]));
    CHECK(pixels_wide(growth_of(source, {.width = 1600, .height = 1600}).scene, 0) == Approx(16));
}

TEST_CASE("colours go by depth, along the path, or by pen") {
    const Colour red = colour_from_bytes(255, 0, 0), blue = colour_from_bytes(0, 0, 255);
    const auto by_depth = shapes_of("colours: #f00 #00f\naxiom: F[F[F]]F");
    CHECK(by_depth[0].colour == red);
    CHECK(by_depth[1].colour.r == Approx(0x8000).epsilon(0.001));
    CHECK(by_depth[2].colour == blue);
    CHECK(by_depth[3].colour == red);
    CHECK(shapes_of("colours along path: #f00 #00f\naxiom: F[F]FF")[3].colour == blue);
    const auto by_pen = shapes_of("colours: #f00 #00f\naxiom: ['F'F]F");
    CHECK(by_pen[0].colour == blue);
    CHECK(by_pen[1].colour == red);
    CHECK(shapes_of("background: black\naxiom: F")[0].colour == white);
}

TEST_CASE("waviness and randomness disturb a line within their percentages") {
    float swing = 0;
    for (const Shape& piece : shapes_of("waviness: 20%\naxiom: F"))
        swing = std::max(swing, piece.origin.x);
    CHECK(swing == Approx(0.2).epsilon(0.02));
    const auto lines = shapes_of("random length: 30%\naxiom: " + std::string(200, 'F'));
    const auto [least, most] =
        std::ranges::minmax(lines, {}, [](const Shape& line) { return line.u.y; });
    CHECK(least.u.y == Approx(0.71).epsilon(0.01));
    CHECK(most.u.y == Approx(1.29).epsilon(0.01));
}

TEST_CASE("a polygon's corners are its dots, or its steps if it has none") {
    const auto corners = [](const char* axiom) {
        return growth_of(recipe(std::string("n: 0\nangle: 90\naxiom: ") + axiom))
                   .scene.nodes.size() -
               1;
    };
    CHECK(corners("{f+f+f}") == 4);
    CHECK(corners("{.f+f.+f.}") == 3);
}

TEST_CASE("in space, far lines are painted first and fade, whatever their order in the word") {
    for (const char* axiom : {"[^f&F][&f^F]", "[&f^F][^f&F]"}) {
        const auto lines =
            shapes_of(std::string("angle: 90\nyaw: 0\npitch: 0\nhaze: 0.5\naxiom: ") + axiom);
        CHECK(lines[0].colour.r == Approx(0x8000).epsilon(0.001));
        CHECK(lines[1].colour == black);
        CHECK(lines[1].u.y > lines[0].u.y);
    }
    CHECK(shapes_of("angle: 90\nyaw: 90\npitch: 0\nperspective: 0\naxiom: ^F")[0].u.x ==
          Approx(-1));
}

TEST_CASE("each shape is traced to the rule that wrote its symbol") {
    const Source source = recipe("axiom: FA\nA -> GB\nB -> F\nn: 2\ndraw: F G");
    Traces traces;
    growth_of(source, {.traces = &traces});
    REQUIRE(traces.shapes.size() == 3);
    CHECK(traces.shapes[0].rule == 0);
    CHECK(traces.shapes[1].rule == source.text.find("A ->"));
    CHECK(traces.shapes[2].rule == source.text.find("B ->"));
}

TEST_CASE("a mesh is closed: each edge of a solid is used once in each direction") {
    std::string text;
    write_mesh(recipe("n: 0\nangle: 40\naxiom: F&F@"), {},
               [&](std::string_view bytes) { text += bytes; });
    std::map<std::pair<int, int>, int> edges;
    int vertices = 0;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        vertices += line.starts_with("v ");
        if (!line.starts_with("f ")) continue;
        std::istringstream numbers(line.substr(2));
        const std::vector<int> face{std::istream_iterator<int>(numbers), {}};
        for (std::size_t i = 0; i < face.size(); ++i)
            ++edges[{face[i], face[(i + 1) % face.size()]}];
    }
    REQUIRE(!edges.empty());
    CHECK(edges.rbegin()->first.first == vertices);
    CHECK(std::ranges::all_of(edges, [&](const auto& edge) {
        return edge.second == 1 && edges.contains({edge.first.second, edge.first.first});
    }));
}

} // namespace
} // namespace cultivar
