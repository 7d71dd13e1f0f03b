#include "core/pictures/decode_image.hpp"
#include "core/platform/cancel.hpp"
#include "core/random.hpp"
#include "render/contact_sheet.hpp"
#include "render/cpu/rasterise.hpp"
#include "render/formats/picture_format.hpp"
#include "render/formats/png.hpp"
#include "tests/render/scenes.hpp"

#include <doctest/doctest.h>

#include <bit>

namespace cultivar {
namespace {

constexpr std::size_t colour_type_offset = 25;

std::string written(std::string_view extension, const Scene& scene) {
    std::string file;
    picture_format(extension)->write(scene, [&](std::string_view bytes) { file += bytes; }, {}, {});
    return file;
}

// What stands between the picture's opening tag and its end.
std::string svg_shapes(const Scene& scene) {
    const std::string svg = written(".svg", scene);
    const std::size_t start = svg.find('\n', svg.find("id=\"picture\""));
    return svg.substr(start, svg.rfind("</g>") - start);
}

TEST_CASE("libpng reads back the pixels that were written, as RGB if they are opaque") {
    Scene scene = jumble(701, 900, 60'000, 8);
    const Image opaque = rasterise(scene);
    CHECK(decode_image(encode_png(opaque)) == opaque);
    CHECK(encode_png(opaque)[colour_type_offset] == 2);

    scene.background.a = 0;
    const Image clear = rasterise(scene);
    CHECK(decode_image(encode_png(clear)) == clear);
    CHECK(encode_png(clear)[colour_type_offset] == 6);
}

TEST_CASE("noise, which cannot be compressed, is written whole") {
    Image noise(999, 700);
    Random random(4);
    const auto byte = [&] { return static_cast<std::uint8_t>(random.below(256)); };
    for (Pixel& pixel : noise.pixels) pixel = {byte(), byte(), byte(), byte()};
    CHECK(decode_image(encode_png(noise)) == noise);
}

TEST_CASE("a PNG painted strip by strip is the whole picture, with its holes" *
          doctest::test_suite("threads")) {
    Scene scene = jumble(4201, 301, 30'000, 40);
    CHECK(written(".png", scene) == encode_png(rasterise(scene)));
    scene.shapes.push_back(disc_shape({50, 50}, 9, black));
    scene.shapes.back().blend = Blend::clear;
    const Image image = decode_image(written(".png", scene));
    CHECK(image == rasterise(scene));
    CHECK(image.at(50, 250).a == 0);
}

TEST_CASE("a poster's first bytes are out before it is painted, and it can be stopped there") {
    std::stop_source source;
    int pieces = 0;
    const auto out = [&](std::string_view) {
        if (++pieces == 3) source.request_stop();
    };
    CHECK_THROWS_AS(write_png(blank_scene(20'000, 20'000), out, {}, source.get_token()), Cancelled);
    CHECK(pieces < 100);
}

TEST_CASE("a format is found by its extension in any letter case") {
    CHECK(written(".PNG", blank_scene(2, 2)).starts_with("\x89PNG"));
    CHECK(written(".svg", blank_scene(2, 2)).starts_with("<?xml"));
    CHECK(picture_format(".bmp") == nullptr);
}

TEST_CASE("a PNG of noise, which cannot be compressed, reads back whatever its size") {
    Random random(1);
    for (const int side : {1, 2, 33, 700}) {
        Image noise(side, side);
        for (Pixel& pixel : noise.pixels)
            pixel = std::bit_cast<Pixel>(static_cast<std::uint32_t>(random.key()) | 1U << 24);
        CHECK(decode_image(encode_png(noise)) == noise);
    }
}

TEST_CASE("an SVG has the view's size, the background and a clip") {
    Scene scene = blank_scene(30, 20, {disc_shape({10, 5}, 2.5, black)});
    scene.background = colour_from_bytes(255, 250, 240);
    CHECK(written(".svg", scene) == R"svg(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20" viewBox="0 0 30 20">
<defs><clipPath id="view"><rect width="30" height="20"/></clipPath></defs>
<rect id="background" width="30" height="20" fill="#fffaf0"/>
<g id="picture" clip-path="url(#view)" fill="none" stroke-linecap="round" stroke-linejoin="round">
<circle cx="10" cy="15" r="2.5" fill="#000000"/>
</g>
</svg>
)svg");
    scene.background.a = 0;
    CHECK(written(".svg", scene).find("background") == std::string::npos);
}

TEST_CASE("SVG shapes are plain elements, grouped by paint, without those out of view") {
    constexpr Colour veil = colour_from_bytes(255, 0, 16, 51);
    const Scene scene = blank_scene(20, 20,
                                    {{{10, 10}, {3, 3}, {-1, 1}, veil, ShapeKind::ellipse},
                                     disc_shape({-50, 0}, 3, black),
                                     {{1, 1}, {4, 0}, {0, 2}, veil, ShapeKind::triangle},
                                     stroke_shape({1, 2}, {4, 6}, 0.0025, black)});
    CHECK(svg_shapes(scene) == R"svg(
<g fill="#ff0010" fill-opacity="0.2">
<ellipse cx="10" cy="10" rx="4.24" ry="1.41" transform="rotate(-45 10 10)"/>
<polygon points="1 19 5 19 1 17"/>
</g>
<path d="M1 18l3-4" stroke="#000000" stroke-width="0.0025"/>
)svg");
}

TEST_CASE("strokes that follow on are one SVG path, and a group carries their width") {
    const Scene scene = blank_scene(
        20, 20,
        {stroke_shape({1, 2}, {4, 6}, 1, black), stroke_shape({4, 6}, {4.5, 5.75}, 1, black),
         stroke_shape({9, 9}, {9, 8}, 1, black), stroke_shape({9, 8}, {9, 7}, 2, black)});
    CHECK(svg_shapes(scene) == R"svg(
<g stroke="#000000" stroke-width="1">
<path d="M1 18l3-4 .5 .25"/>
<path d="M9 11l0 1"/>
<path d="M9 12l0 1" stroke-width="2"/>
</g>
)svg");
}

TEST_CASE("an SVG path keeps its curves, its fill rule and its squashed pen") {
    constexpr PathVerb cubic = PathVerb::cubic;
    const std::vector<PathNode> arch = {{{0, 0}, PathVerb::move},
                                        {{0, 4}, cubic},
                                        {{4, 4}, cubic},
                                        {{4, 0}, cubic},
                                        {{}, PathVerb::close}};
    Scene scene = blank_scene(10, 10);
    scene.shapes = {
        add_path(scene, arch, {.paint = PathPaint::fill_even_odd}),
        add_path(scene, arch, {.paint = PathPaint::stroke, .join = LineJoin::bevel, .width = 1})};
    scene.shapes[1].u = {2, 0};
    CHECK(svg_shapes(scene) == R"svg(
<path d="M0 10c0-4 4-4 4 0z" fill-rule="evenodd" fill="#000000"/>
<path d="M0 0c0 8 8 8 8 0z" transform="matrix(1 0 0 -0.5 0 10)" stroke="#000000" stroke-width="2"/>
)svg");
    // The last shape's joins are the whole picture's. Any others are spelt out.
    CHECK(written(".svg", scene).find("stroke-linejoin=\"bevel\">\n<path") != std::string::npos);
    std::ranges::reverse(scene.shapes);
    CHECK(svg_shapes(scene).find("\"#000000\" stroke-linejoin=\"bevel\"") != std::string::npos);
}

TEST_CASE("SVG blends with the background, and erases with a mask over what came before") {
    Scene scene = blank_scene(10, 10, std::vector(3, disc_shape({5, 5}, 2, white)));
    scene.shapes[0].blend = Blend::colour_burn;
    scene.shapes[1].blend = Blend::clear;
    CHECK(svg_shapes(scene) == R"svg(
<g mask="url(#erased1)">
<rect id="background" width="10" height="10" fill="#ffffff"/>
<circle cx="5" cy="5" r="2" style="mix-blend-mode:color-burn" fill="#ffffff"/>
</g>
<mask id="erased1" maskUnits="userSpaceOnUse" x="0" y="0" width="10" height="10">
<rect width="10" height="10" fill="#ffffff"/>
<circle cx="5" cy="5" r="2" fill="#000000"/>
</mask>
<circle cx="5" cy="5" r="2" fill="#ffffff"/>
)svg");
}

TEST_CASE("each digit under a sheet's picture looks unlike the others") {
    const Image picture(200, 4, {0, 0, 0, 255});
    std::vector<Image> sheets;
    for (std::int64_t digit = 0; digit < 10; ++digit) {
        const Image sheet = contact_sheet({&picture, 1}, {&digit, 1});
        for (const Image& earlier : sheets) CHECK(difference(sheet, earlier) > 100);
        sheets.push_back(sheet);
    }
}

TEST_CASE("a contact sheet of 24 pictures is six by four, in reading order") {
    std::vector<Image> pictures;
    pictures.reserve(24);
    for (std::uint8_t i = 0; i < 24; ++i) pictures.emplace_back(50, 50, Pixel{i, 200, 0, 255});
    const Image sheet = contact_sheet(pictures);
    for (int i = 0; i < 24; ++i) {
        CHECK(sheet.at((i % 6 * 2 + 1) * sheet.width / 12, (i / 6 * 2 + 1) * sheet.height / 8) ==
              pictures[i].at(0, 0));
    }
}

} // namespace
} // namespace cultivar
