// Context Free designs in motion.
#include "core/scene/extent.hpp"
#include "tests/motion/films.hpp"

#include <doctest/doctest.h>

#include <cmath>

namespace cultivar {
namespace {

std::string bush(const std::string& turn, const std::string& more = "") {
    return "startshape A [sat 1 b 0.6] shape A { SQUARE [y 0.5 s 0.12 1] " + more + " A [y 1 r " +
           turn + " s 0.7] A [y 1 r -35 s 0.6 h 20] }";
}

double distance_between(Point one, Point other) {
    return std::hypot(one.x - other.x, one.y - other.y);
}

// For each frame, a mark for each of ten places in a row: # if it has a shape.
std::string rows_in_time(const std::string& design, int frames) {
    const Animation film =
        film_of({"startshape R CF::Size = [s 10 1 x -4.5] " + design}, {Motion::time, frames});
    std::string rows;
    for (int i = 0; i < frames; ++i) {
        std::string row(10, '.');
        for (const Shape& shape : frame_of(film, i).shapes)
            row.at(std::lround(shape.origin.x)) = '#';
        rows += (i > 0 ? " " : "") + row;
    }
    return rows;
}

TEST_CASE("a design grows from nothing into its still picture, without a jump") {
    for (const std::string& design : {bush("25"), "CF::Symmetry = CF::Dihedral, 3 " + bush("25"),
                                      "CF::Tile = [s 3] " + bush("25")}) {
        CAPTURE(design);
        const Animation film = film_of({design}, {Motion::grow, 80});
        const Scene still = still_of(design), nothing = frame_of(film, 0);
        CHECK(nothing.shapes.empty());
        CHECK(frame_of(film, 79) == still);
        CHECK(difference_of(frame_of(film, 78), still) < 0.1);
        CHECK(greatest_jump(film) < difference_of(nothing, still) / 3);
    }
}

TEST_CASE("a morph begins and ends with the still pictures, and passes through those between") {
    const std::vector line{bush("25"), bush("50", "CIRCLE [y 1 s 0.3]"), bush("10")};
    const Animation film = film_of(line, {Motion::morph, 121});
    for (int i = 0; i < 3; ++i) CHECK(frame_of(film, 60 * i) == still_of(line[i]));
    for (const int frame : {1, 59, 61, 119})
        CHECK(difference_of(frame_of(film, frame), still_of(line[(frame + 30) / 60])) < 0.5);
    CHECK(greatest_jump(film) < difference_of(still_of(line[0]), still_of(line[1])) / 2);
}

TEST_CASE("what two designs share moves, and what only one has grows") {
    const std::string frame = "startshape A CF::Size = [s 16] shape B { SQUARE [y 4] } ";
    const Scene half =
        frame_of(film_of({frame + "shape A { B [] }", frame + "shape A { B [r 90] CIRCLE [s 2] }"},
                         {Motion::morph, 3}),
                 1);
    REQUIRE(half.shapes.size() == 2);
    // There are 10 pixels to a unit. The square has swung through 45 degrees.
    const bool square_is_first = half.shapes[0].kind == ShapeKind::parallelogram;
    const Shape &square = half.shapes[square_is_first ? 0 : 1],
                &disc = half.shapes[square_is_first ? 1 : 0];
    CHECK(distance_between(square.origin, {-28.28F, 28.28F}) < 0.1);
    CHECK(disc.u.x == doctest::Approx(5).epsilon(0.05));
}

TEST_CASE("pictures of different shapes morph in one frame") {
    const Animation film =
        film_of({"CF::Size = [s 4 2] " + bush("25"), "CF::Size = [s 2 4] " + bush("25")},
                {Motion::morph, 3});
    for (int i = 0; i < 3; ++i) {
        const View view = frame_of(film, i).view;
        CHECK(std::pair(view.width, view.height) == std::pair(film_side, film_side));
    }
}

TEST_CASE("wind loops without a jump, and stays in a frame that holds still") {
    for (const double strength : {0.0, 0.5, 1.0}) {
        CAPTURE(strength);
        const Animation film = film_of({bush("25")}, {Motion::wind, 60, strength});
        const Scene first = frame_of(film, 0), middle = frame_of(film, 20);
        CHECK(difference_of(first, middle) > 0.1);
        CHECK(difference_of(frame_of(film, 59), first) <= greatest_jump(film));
        CHECK(middle.view == first.view);
        CHECK(bounds_of(middle).right < bounds_of(middle.view).right);
    }
}

TEST_CASE("a crown that is placed beside its trunk sways on top of it") {
    const Animation film = film_of({R"(startshape A
        shape A { Trunk [] Crown [y 20] }
        shape Trunk { loop 20 [y 1] SQUARE [y 0.5 s 0.4 1] }
        shape Crown { CIRCLE [s 3] })"},
                                   {Motion::wind, 4, 1});
    const std::vector<Shape> shapes = frame_of(film, 1).shapes;
    const auto crown = std::ranges::find(shapes, ShapeKind::ellipse, &Shape::kind);
    const Shape &foot = crown == shapes.begin() ? shapes[1] : shapes[0],
                &top = crown == shapes.begin() ? shapes[20] : shapes[19];
    CHECK(top.origin.x > foot.origin.x + 10);
    CHECK(distance_between(crown->origin, top.origin) < 4); // half of a link
}

// The expected frames are those of Context Free 3.4.
TEST_CASE("a shape is in the frames that its life overlaps") {
    CHECK(rows_in_time("shape R { loop 10 [x 1 time 1 1] SQUARE [] }", 5) ==
          "###....... .####..... ...####... .....####. .......###");
    CHECK(rows_in_time(
              "CF::Time = [time 2 6] shape R { loop 10 [x 1 time 1 1] SQUARE [time 0 -0.5] }", 4) ==
          "..##...... ...##..... ....##.... .....##...");
    CHECK(rows_in_time("shape R { loop 10 [x 1 time 1 0] SQUARE [time 0 infinity()] }", 4) ==
          "###....... #####..... #######... ##########");
    CHECK(rows_in_time("shape R { loop 10 [x 1 time -1 -1] SQUARE [time -3 -3] }", 5) ==
          ".......### ....####.. ..###..... ###....... ..........");
}

TEST_CASE("a design that says nothing of time appears at an even rate of area") {
    CHECK(rows_in_time("shape R { loop i = 10 [x 1] SQUARE [s 1 (1 + i)] }", 5) ==
          "####...... ######.... #######... ########.. ##########");
}

TEST_CASE("frame() goes from 0 to 1, and ftime() is the middle of the frame's share of CF::Time") {
    CHECK(rows_in_time("shape R { SQUARE [x (9 * frame()) time 0 1] }", 4) ==
          "#......... ...#...... ......#... .........#");
    CHECK(rows_in_time("CF::Time = [time 0 8] shape R { SQUARE [x ftime() time 0 8] }", 4) ==
          ".#........ ...#...... .....#.... .......#..");
}

TEST_CASE("the frame holds still round a design that moves in its own time") {
    const Animation film =
        film_of({"startshape A shape A { CIRCLE [x (20 * frame())] }"}, {Motion::time, 5});
    const Scene first = frame_of(film, 0), last = frame_of(film, 4);
    CHECK(first.view == last.view);
    CHECK(bounds_of(first.view).left < -0.5);
    CHECK(bounds_of(first.view).right > 20.5);
}

TEST_CASE("an empty design and a plain fill make frames in every motion") {
    for (const std::string body : {"", "FILL [b 0.5]"}) {
        const std::string design = "startshape A shape A { " + body + " }";
        for (const Motion motion : {Motion::grow, Motion::wind, Motion::morph, Motion::time})
            CHECK(frame_of(film_of({design, bush("9")}, {motion, 3}), 1).view.width == film_side);
    }
}

} // namespace
} // namespace cultivar
