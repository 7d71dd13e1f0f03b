#include "core/scene/colour.hpp"

#include <doctest/doctest.h>

using namespace cultivar;

TEST_CASE("colours are read as CSS spells them") {
    CHECK(parse_colour("#1a2B3c") == colour_from_bytes(0x1a, 0x2b, 0x3c));
    CHECK(parse_colour("f008") == colour_from_bytes(255, 0, 0, 0x88));
    CHECK(parse_colour("Navy") == colour_from_bytes(0, 0, 128));
    CHECK(parse_colour("transparent")->a == 0);
    CHECK(!parse_colour("#12345"));
    CHECK(!parse_colour("sky"));
}

TEST_CASE("HSV survives a trip through RGB") {
    for (int hue = 0; hue < 360; hue += 17) {
        const Hsv back = hsv_from_rgb(rgb_from_hsv({hue - 360.0, 0.6, 0.8}));
        CHECK(back.h == doctest::Approx(hue));
        CHECK(back.s == doctest::Approx(0.6));
        CHECK(back.v == doctest::Approx(0.8));
    }
}
