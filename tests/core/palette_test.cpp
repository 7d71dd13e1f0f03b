#include "core/genome.hpp"
#include "core/text/header.hpp"
#include "tests/support/l2_text.hpp"

#include <doctest/doctest.h>

namespace cultivar {
namespace {

constexpr Colour navy = colour_from_bytes(0x1f, 0x3a, 0x5f),
                 coral = colour_from_bytes(0xe0, 0x7a, 0x5f),
                 cream = colour_from_bytes(0xf4, 0xf1, 0xde);

// Red, half-clear green, a hole in the colour of the ground, and a darker red.
Scene discs(const std::string& header, const GrowOptions& options = {}) {
    return growth_of({"discs.cfdg", "// cultivar: " + header +
                                        "\nstartshape A\nshape A { CIRCLE [sat 1 b 1] "
                                        "CIRCLE [x 1 h 120 sat 1 b 1 a -0.5] CIRCLE [x 2 b 1] "
                                        "CIRCLE [x 3 sat 1 b 0.8] }"},
                     options)
        .scene;
}

bool is_near(Colour a, Colour b) {
    return std::abs(a.r - b.r) + std::abs(a.g - b.g) + std::abs(a.b - b.b) < 3 * 257;
}

TEST_CASE("a palette replaces the listed colours, and keeps alpha, holes and shading") {
    const Scene scene = discs("palette=f4f1de,1f3a5f,e07a5f replaces=ffffff,ff0000,00ff00");
    CHECK(scene.background == cream);
    CHECK(is_near(scene.shapes[0].colour, navy));
    CHECK(is_near(scene.shapes[1].colour, coral));
    CHECK(scene.shapes[1].colour.a == discs("seed=0").shapes[1].colour.a);
    CHECK(is_near(scene.shapes[2].colour, cream));
    CHECK(scene.shapes[3].colour.b < scene.shapes[0].colour.b);
    CHECK(scene.shapes[3].colour.b > scene.shapes[3].colour.r);
}

TEST_CASE("a palette alone finds the main colours, and a given background outranks its ground") {
    const Scene scene = discs("palette=f4f1de,1f3a5f,e07a5f", {.background = black});
    CHECK(scene.background == black);
    CHECK(discs("palette=f4f1de,1f3a5f,e07a5f").shapes[0].colour.b >
          discs("seed=0").shapes[0].colour.b);
}

TEST_CASE("a drawing in one ink takes the palette's inks in painting order") {
    const Scene scene =
        growth_of({"line.lsys",
                   "// cultivar: palette=f4f1de,1f3a5f,e07a5f\naxiom: F\nF -> F+F\nn: 8\nangle: 1"})
            .scene;
    CHECK(is_near(scene.shapes.front().colour, navy));
    CHECK(is_near(scene.shapes.back().colour, coral));
}

TEST_CASE(
    "a palette is written after the other settings, and a bad one is an error with its place") {
    const std::string text =
        with_header_palette("// cultivar: seed=3 odd\nA", {{cream, navy}, {white, black}});
    CHECK(text == "// cultivar: seed=3 palette=f4f1de,1f3a5f replaces=ffffff,000000 odd\nA");
    CHECK(with_header_palette(text, {}) == "// cultivar: seed=3 odd\nA");
    for (const std::string bad : {"palette=f4f1de", "palette=f4f1de,nosuch", "replaces="})
        CHECK(contains(error_of({"a.lsys", "// cultivar: " + bad + "\naxiom: F"}),
                       "a ground and 1 to 31 inks"));
}

TEST_CASE("a preview keeps the shapes that the picture which it stands for would draw") {
    const Source coil{"coil.cfdg", "startshape A\nCF::MinimumSize = 4\nCF::Size = [s 20]\nshape A "
                                   "{ CIRCLE [] A [y 1 r 20 s 0.95] }"};
    const auto shapes = [&](const GrowOptions& options) {
        return growth_of(coil, options).scene.shapes.size();
    };
    const std::size_t large = shapes({.width = 2000, .height = 2000}),
                      small = shapes({.width = 200, .height = 200});
    CHECK(small < large / 2);
    CHECK(shapes({.width = 200, .height = 200, .magnification = 10}) == large);
    const std::size_t bounded =
        shapes({.width = 200, .height = 200, .magnification = 10, .finest = 1});
    CHECK((small < bounded && bounded < large));
}

} // namespace
} // namespace cultivar
