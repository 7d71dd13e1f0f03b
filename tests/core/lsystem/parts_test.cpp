#include "core/lsystem/surgery/surgery.hpp"
#include "core/scene/extent.hpp"
#include "core/scene/skeleton.hpp"
#include "core/scene/trace.hpp"
#include "tests/support/recipe_text.hpp"
#include "tests/support/scratch_folder.hpp"

#include <doctest/doctest.h>
#include <fmt/core.h>

#include <numbers>
#include <set>

namespace cultivar {
namespace {

constexpr Colour pure_red = colour_from_bytes(255, 0, 0), pure_blue = colour_from_bytes(0, 0, 255);

// A red disc and a blue one, in a box 2 wide and 4 high. As a part of size 1, each has a diameter
// of 1/4, and the blue one is 1/8 right of the centre and 3/8 above it.
constexpr std::string_view two_discs = R"(startshape Pair
shape Pair {
    CIRCLE [x -0.5 y 0.5 sat 1 b 1]
    CIRCLE [x 0.5 y 3.5 h 240 sat 1 b 1]
}
)";

// 100 by 100 discs, which ink π/16 of their square.
constexpr std::string_view dot_screen = R"(lscript Dots {
    lsystem Main(Field, 2) using Turtle2D {
        Field --> f(-0.495) R(90) f(-0.495) repeat(100) { Row L(90) f(0.01) R(90) };
        Row --> [ repeat(100) { C(0.005) f(0.01) } ];
    };
    main call Main();
};
)";

std::string fenced(std::string_view name, std::string_view text, std::size_t backticks = 3) {
    return fmt::format("\npart {0} {1}\n{2}{1};\n", name, std::string(backticks, '`'), text);
}

// The script takes three lines, so the part's text starts on the fifth.
Source holding(std::string_view axiom, std::string_view globals = "",
               std::string_view part = two_discs, std::string_view turtle = "Turtle2D") {
    Source source =
        l2_script(fmt::format("lsystem Main({}, 0) using {} {{}};", axiom, turtle), globals);
    source.text += fenced("Pair", part);
    return source;
}

Scene on_canvas(const Source& source, int side = 400) {
    return growth_of(source, {.width = side, .height = side, .framing = Framing::canvas}).scene;
}

std::vector<Shape> shapes_in(const Scene& scene, Colour colour) {
    std::vector<Shape> shapes = scene.shapes;
    std::erase_if(shapes, [&](const Shape& shape) { return shape.colour != colour; });
    return shapes;
}

bool has_blue_at(const Scene& scene, double x, double y) {
    return std::ranges::any_of(shapes_in(scene, pure_blue), [&](const Shape& shape) {
        return std::hypot(shape.origin.x - x, shape.origin.y - y) < 1e-3;
    });
}

double radius_of_disc(const Shape& disc) {
    return std::hypot(disc.u.x, disc.u.y);
}

double area_of_discs(const Scene& scene) {
    double area = 0;
    for (const Shape& disc : scene.shapes)
        area += std::numbers::pi * std::pow(radius_of_disc(disc), 2);
    return area;
}

std::string parts_within(std::size_t depth) {
    std::string text(two_discs);
    for (std::size_t i = 0; i < depth; ++i)
        text = l2_system("Inner(0.5)", 0, "").text + fenced("Inner", text, 3 + i);
    return text;
}

TEST_CASE("a part is centred on the turtle, and its longer side is the size given") {
    const Scene scene = on_canvas(holding("f(0.1) Pair(0.4)"));
    REQUIRE(scene.shapes.size() == 2);
    CHECK(has_blue_at(scene, 0.05, 0.1 + 0.15));
    CHECK(radius_of_disc(scene.shapes[0]) == doctest::Approx(0.05).epsilon(0.001));
}

TEST_CASE("a part turns with the turtle, mirrors at a negative size, and is lifted ahead") {
    CHECK(has_blue_at(on_canvas(holding("R(90) Pair(0.4)")), 0.15, -0.05));
    CHECK(has_blue_at(on_canvas(holding("Pair(-0.4)")), -0.05, 0.15));
    CHECK(has_blue_at(on_canvas(holding("Pair(0.4, 0, 0.5)")), 0.05, 0.35));
    CHECK(has_blue_at(on_canvas(holding("L(90) Pair(-0.4, 0, 0.5)")), -0.35, -0.05));
}

TEST_CASE("a part that leans from its foot is stood upright") {
    const Scene scene = on_canvas(holding("Pair(0.4)", "", R"(startshape Lying
shape Lying { CIRCLE [x 0.5 sat 1 b 1] CIRCLE [x 3.5 h 240 sat 1 b 1] }
)"));
    CHECK(has_blue_at(scene, 0, 0.15));
}

TEST_CASE("a faded copy is mixed with the ground, and stays opaque") {
    const Scene scene =
        on_canvas(holding("Pair(0.4, 0.25) Pair(0.4)", "$__background = __rgb(0, 255, 0, 255);"));
    REQUIRE(scene.shapes.size() == 4);
    const Colour faded = scene.shapes[0].colour;
    CHECK(faded.r + faded.b == doctest::Approx(0.75 * 65535).epsilon(0.01));
    CHECK(faded.g == doctest::Approx(0.25 * 65535).epsilon(0.01));
    CHECK(faded.a == 65535);
    CHECK(shapes_in(scene, pure_red).size() == 1);
}

TEST_CASE("a part leaves its background and its fill behind") {
    const Scene scene = on_canvas(holding("Pair(0.4)", "", R"(startshape Night
CF::Background = [b -1]
shape Night { FILL [b 0.5] CIRCLE [h 240 sat 1 b 1] }
)"));
    CHECK(scene.background == white);
    CHECK(scene.shapes.size() == 1);
    CHECK(has_blue_at(scene, 0, 0));
}

TEST_CASE("in space a part faces the camera, and its size is a share of the figure's") {
    const Scene scene = growth_of(holding("F(1) Pair(0.5)", "", two_discs, "Turtle3D")).scene;
    REQUIRE(scene.shapes.size() == 3);
    const Shape &stalk = scene.shapes[0], disc = shapes_in(scene, pure_blue).at(0);
    const double length = std::hypot(stalk.u.x, stalk.u.y);
    CHECK(radius_of_disc(disc) == doctest::Approx(length / 16).epsilon(0.001));
    CHECK(has_blue_at(scene, length / 16, length * (1 + 3.0 / 16)));
}

TEST_CASE("symmetry turns and mirrors the copies of a part") {
    const Scene turned = on_canvas(holding("f(0.2) Pair(0.4)", "$__symmetry = 4;"));
    CHECK(turned.instances.size() == 4);
    CHECK(has_blue_at(turned, 0.35, -0.05));
    CHECK(has_blue_at(turned, -0.05, -0.35));
    const Scene mirrored = on_canvas(holding("f(0.2) Pair(0.4)", "$__reflection = 1;"));
    CHECK(has_blue_at(mirrored, 0.05, 0.35));
    CHECK(has_blue_at(mirrored, -0.05, 0.35));
}

TEST_CASE("a style for discs leaves a part as it is") {
    CHECK(on_canvas(holding("Pair(0.4)", "$__discStyle = 2;")).shapes ==
          on_canvas(holding("Pair(0.4)")).shapes);
}

TEST_CASE("a part may be a recipe, a Fractint entry or a script") {
    const std::string parts[] = {"axiom: F+F+F\nangle: 120\n",
                                 "Three {\n Angle 3\n Axiom F+F+F\n}\n",
                                 l2_system("repeat(3) { F(0.3, 0.01) L(120) }", 0, "").text + '\n'};
    for (const std::string& part : parts) {
        CAPTURE(part);
        const Scene scene = on_canvas(holding("Pair(0.4)", "", part));
        CHECK(scene.shapes.size() == 3);
        const Box ink = bounds_of(scene);
        CHECK(std::max(ink.width(), ink.height()) == doctest::Approx(0.4));
    }
}

TEST_CASE("a size that is not finite is skipped with a warning, and a huge one still draws") {
    const Growth growth = growth_of(holding("Pair(0 / 0) Pair(0.1, 1 / 0) Pair(0) Pair(1e300)"),
                                    {.framing = Framing::fit});
    REQUIRE(growth.report.warnings.size() == 1);
    CHECK(contains(growth.report.warnings[0].message, "skipped 2 modules"));
    CHECK(growth.scene.shapes.size() == 2);
    CHECK(bounds_of(growth.scene).height() * growth.scene.view.scale == doctest::Approx(720));
}

TEST_CASE("a fitted picture is framed on the ink of its parts") {
    const Scene scene = growth_of(holding("Pair(0.4)"), {.width = 100, .height = 1000}).scene;
    CHECK(bounds_of(scene).width() * scene.view.scale == doctest::Approx(90));
}

TEST_CASE("a zoom frames all the copies of a part, and not only those that it leaves in view") {
    const std::string_view row = "repeat(21) { Pair(0.1) f(0.1) }";
    const double whole = growth_of(holding(row)).scene.view.scale;
    CHECK(growth_of(holding(row, "$__zoom = 3;")).scene.view.scale ==
          doctest::Approx(3 * whole).epsilon(0.02));
}

TEST_CASE("a pattern of parts that runs off its canvas is shown on that canvas") {
    const std::string_view field = "f(-0.95) R(90) f(-0.95) repeat(20) { [ repeat(20) { Pair(0.1) "
                                   "f(0.1) } ] L(90) f(0.1) R(90) }";
    CHECK(growth_of(holding(field)).scene.view == View{800, 800, 0, 0, 800});
}

TEST_CASE("a script with parts prints as a text that prints the same and draws the same") {
    for (const Source& source : {holding("Pair(0.4)", "", "axiom: F+F\nangle: 60"),
                                 holding("Pair(0.4)"), Source{"deep.l2", parts_within(3)}}) {
        CAPTURE(source.text);
        const Source printed = source_of(genome_of(source));
        CHECK(genome_of(printed).text == printed.text);
        CHECK(!on_canvas(source).shapes.empty());
        CHECK(on_canvas(printed) == on_canvas(source));
    }
}

TEST_CASE("backticks in a part's comment get a longer fence") {
    Source source = l2_system("Pair(0.4)", 0, "");
    source.text += fenced("Pair", "// ``` is no fence\n" + std::string(two_discs), 6);
    const Genome genome = genome_of(source);
    CHECK(contains(genome.text, "part Pair ````\n// ``` is no fence\n"));
    CHECK(on_canvas(source_of(genome)).shapes.size() == 2);
}

TEST_CASE("a script that holds a design is L2, whatever its name and its layout") {
    const std::string script = l2_system("Pair(0.4)", 0, "").text;
    const std::string rest = fmt::format("```\n{}```;", two_discs);
    for (const char* opening : {"\npart Pair ", " part Pair", "part\tPair\n", "/* a */part Pair "})
        for (const char* name : {"a.cfdg", "a.lsys", "a"}) {
            CAPTURE(opening);
            const Source source{name, fmt::format("{}{}{}", script, opening, rest)};
            REQUIRE(language_of(source).name == "l2");
            CHECK(on_canvas(source).shapes.size() == 2);
        }
}

TEST_CASE("a design whose comment speaks of parts is still a design") {
    const std::string comment = "// In an lscript, write part Pair ```\n";
    CHECK(language_of({"a", comment + std::string(two_discs)}).name == "cfdg");
}

TEST_CASE("a script with parts may have Windows line endings") {
    std::string bytes;
    for (const char c : holding("Pair(0.4)").text) bytes += c == '\n' ? "\r\n" : std::string(1, c);
    CHECK(has_blue_at(on_canvas(decode_source("a.l2", bytes)), 0.05, 0.15));
}

TEST_CASE("an error in a part points at its line in the script") {
    const std::string_view broken = "startshape A\nshape A {\n  CIRCLE [x ]\n}\n";
    const Source source = holding("Pair", "", broken);
    CHECK(error_of(source).starts_with("test.l2:7:13: error: in the part 'Pair': "));
    CHECK_THROWS_WITH_AS(growth_of(source), doctest::Contains("test.l2:7:13: "), Error);

    Source outer = l2_system("Outer", 0, "");
    outer.text += fenced("Outer", source.text, 4);
    CHECK(error_of(outer).starts_with(
        "test.l2:13:13: error: in the part 'Outer': in the part 'Pair': "));
}

TEST_CASE("a fence that is wrong, and a part's name that is taken, are located errors") {
    const std::string script = l2_system("Pair", 0, "").text;
    const std::pair<std::string, std::string_view> cases[] = {
        {"\npart Pair ```\naxiom: F\n", "6:11: error: this part never ends"},
        {"\npart Pair ```recipe\naxiom: F\n```;", "6:11: error: a part's text begins on the line"},
        {fenced("Pair", ""), "7:1: error: in the part 'Pair'"},
        {fenced("F", two_discs), "6:6: error: the turtle has a symbol of this name"},
        {fenced("Pair", "axiom: F\n") + fenced("Pair", "axiom: F\n"), "a part 'Pair' already"}};
    for (const auto& [rest, message] : cases) {
        const std::string error = error_of({"test.l2", script + rest});
        CAPTURE(error);
        CHECK(contains(error, message));
    }
}

TEST_CASE("parts nest four deep and no deeper") {
    CHECK(shapes_in(on_canvas({"a.l2", parts_within(4)}), pure_blue).size() == 1);
    CHECK(contains(error_of({"a.l2", parts_within(5)}), "limit of 4 parts within each other"));
}

TEST_CASE("a script holds sixteen parts and no more") {
    Source source = holding("Pair");
    for (int i = 2; i <= 16; ++i) source.text += fenced(fmt::format("More{}", i), two_discs);
    CHECK(error_of(source).empty());
    source.text += fenced("Last", two_discs);
    CHECK(contains(error_of(source), "limit of 16 parts"));
}

TEST_CASE("a part cannot read the files beside its script") {
    const ScratchFolder folder;
    folder.write("pair.cfdg", two_discs);
    folder.write("twig.l2", l2_system("F(0.1)", 0, "").text);
    const auto error_with = [&](std::string_view part) {
        return error_of(read_source(folder.write("a.l2", holding("Pair", "", part).text)));
    };
    CHECK(contains(error_with("import pair.cfdg\nstartshape Pair\n"), "paste its shapes in"));
    CHECK(contains(error_with("include \"twig.l2\";\n"), "cannot include"));
}

TEST_CASE("a part that draws nothing is blamed for the empty picture") {
    const Diagnostics warnings =
        growth_of(holding("Pair", "", "startshape A\nshape A {}\n")).report.warnings;
    REQUIRE(warnings.size() == 2);
    CHECK(contains(warnings[0].message, "in the part 'Pair': the picture is empty"));
    CHECK(contains(warnings[1].message, "its parts draw nothing"));
}

TEST_CASE("copies that the limit on shapes has no room for are left out whole, with a warning") {
    const Growth growth =
        growth_of(holding("repeat(10) { Pair(0.4) }"), {.budget = {.shapes = 15}});
    CHECK(growth.scene.shapes.size() == 14);
    CHECK(growth.report.reached == &limit_on(&Budget::shapes));
    CHECK(contains(growth.report.warnings.at(0).message, "some copies are left out"));
}

TEST_CASE("a part's work counts toward the script's, once however often it is placed") {
    const auto work_of = [](std::string_view axiom) {
        return growth_of(holding(axiom, "", dot_screen)).report.work;
    };
    CHECK(work_of("Pair(0.1)") > 10'000);
    CHECK(work_of("repeat(9) { Pair(0.1) }") < work_of("Pair(0.1)") + 1000);
    CHECK(growth_of(holding("Pair", "", dot_screen), {.budget = {.work = 5000}}).report.reached ==
          &limit_on(&Budget::work));
}

TEST_CASE("a small copy has fewer shapes, which ink the same area") {
    const auto copy_of = [](double size) {
        return on_canvas(holding(fmt::format("Pair({})", size), "", dot_screen), 1000);
    };
    const Scene large = copy_of(0.5), small = copy_of(0.02);
    CHECK(large.shapes.size() == 10'000);
    CHECK(small.shapes.size() < 500);
    CHECK(area_of_discs(large) / 0.25 == doctest::Approx(0.198).epsilon(0.01).scale(0));
    CHECK(area_of_discs(small) / 0.0004 == doctest::Approx(0.198).epsilon(0.1).scale(0));
}

TEST_CASE("a crowd of copies that are smaller than a pixel keeps its tone") {
    const Scene scene = on_canvas(holding("repeat(100) { Pair(0.001) f(0.001) }"), 200);
    const double expected = 100 * 2 * std::numbers::pi * std::pow(0.001 / 8, 2);
    CHECK(area_of_discs(scene) > expected / 2);
    CHECK(area_of_discs(scene) < expected * 2);
}

TEST_CASE("copies of every size share one prototype in a vector file, but not on the screen") {
    const auto prototypes = [](bool for_pixels) {
        std::set<std::uint32_t> numbers;
        for (const Instance& instance :
             growth_of(holding("Pair(0.8) Pair(0.7) Pair(0.05)"), {.for_pixels = for_pixels})
                 .scene.instances)
            numbers.insert(instance.prototype);
        return numbers.size();
    };
    CHECK(prototypes(false) == 1);
    CHECK(prototypes(true) == 2);
}

TEST_CASE("what crosses the edge of a tile comes in at the opposite edge") {
    const Scene scene =
        growth_of(holding("f(0.5) R(90) f(0.5) L(90) Pair(0.4) C(0.1)", "$__tile = 1;"),
                  {.framing = Framing::fit})
            .scene;
    CHECK(scene.view == View{800, 800, 0, 0, 800});
    for (const double x : {-0.5, 0.5})
        for (const double y : {-0.5, 0.5}) CHECK(has_blue_at(scene, x + 0.05, y + 0.15));
    CHECK(shapes_in(scene, black).size() == 4);
}

TEST_CASE("a tile brings in what lies wholly outside it, and fills a wider view") {
    const Source source = holding("f(1) f(1) Pair(0.4)", "$__tile = 1;");
    CHECK(on_canvas(source).shapes.size() == 2);
    CHECK(has_blue_at(on_canvas(source), 0.05, 0.15));
    CHECK(growth_of(source, {.view = View{300, 300, 0, 0, 100}}).scene.instances.size() == 9);
}

TEST_CASE("spacing keeps the outer of two copies that are too near, in front of the host") {
    const std::string_view row = "repeat(7) { Pair(0.1) f(0.04) } C(0.01)";
    CHECK(on_canvas(holding(row)).instances.size() == 7);
    const Scene scene = on_canvas(holding(row, "$__partSpacing = 1;"));
    CHECK(scene.shapes.at(0).colour == black);
    REQUIRE(scene.instances.size() == 3);
    for (std::size_t i = 0; i < 3; ++i)
        CHECK(scene.instances[i].origin.y == doctest::Approx(0.12 * static_cast<double>(i)));
}

TEST_CASE("each shape of a part is traced to the part's text, and hangs from a joint") {
    const Source source =
        holding("F(0.45, 0.01) Pair(0.4)", "$__tile = 1; $__symmetry = 2; $__partSpacing = 0.1;");
    Skeleton skeleton;
    Traces traces{.skeleton = &skeleton};
    const Scene scene = growth_of(source, {.traces = &traces}).scene;
    REQUIRE(scene.shapes.size() == 2 + 4 * 2);
    REQUIRE(traces.shapes.size() == scene.shapes.size());
    REQUIRE(skeleton.holders.size() == scene.shapes.size());
    for (std::size_t i = 0; i < scene.shapes.size(); ++i) {
        CHECK((traces.shapes[i].rule == source.text.find("startshape")) ==
              (scene.shapes[i].colour != black));
        CHECK(skeleton.holders[i] < skeleton.joints.size());
    }
}

TEST_CASE("surgery brings the second script's parts, though the first has one of that name") {
    const Source other = holding("Pair(0.4)", "", "startshape A\nshape A { CIRCLE [] }\n");
    const Genome both = lsystem::operate(holding("Pair(0.4)"),
                                         {.procedure = lsystem::Procedure::add, .other = other}, {})
                            .genome;
    const Scene scene = on_canvas(source_of(both));
    CHECK(shapes_in(scene, pure_blue).size() == 1);
    CHECK(shapes_in(scene, black).size() == 1);
}

} // namespace
} // namespace cultivar
