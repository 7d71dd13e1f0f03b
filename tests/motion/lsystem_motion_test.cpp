// L-systems in motion.
#include "core/scene/skeleton.hpp"
#include "core/scene/trace.hpp"
#include "tests/motion/films.hpp"

#include <doctest/doctest.h>

#include <cmath>

namespace cultivar {
namespace {

const std::string weed = "axiom: F\nangle: 25\niterations: 3\nF -> F[+F]F[-F]F\n";
const std::string koch = "axiom: F\nangle: 60\niterations: 2\nF -> F+F--F+F\n";
const std::string forked = "axiom: A\nangle: 30\niterations: 5\nA -> F[+A][-A]\n";
const std::string solid = "axiom: A\nangle: 30\niterations: 4\nA -> F[&A]////[&A]////[&A]\n";

std::string l2_with(const std::string& word) {
    return "alphabet Turtle2D { F, f, L, R };\nlscript S { lsystem M(" + word +
           ", 0) using Turtle2D { }; main call M(); };\nderive S;";
}

double direction_of(const Shape& line) {
    return std::atan2(line.u.x, line.u.y);
}

// In pixels: the farthest that a line begins from the end of another. One line is the root.
double widest_gap(const Scene& scene) {
    std::vector<double> gaps{0, 0};
    for (const Shape& line : scene.shapes) {
        double gap = HUGE_VAL;
        for (const Shape& other : scene.shapes)
            if (&other != &line)
                gap = std::min<double>(gap, std::hypot(other.origin.x + other.u.x - line.origin.x,
                                                       other.origin.y + other.u.y - line.origin.y));
        gaps.push_back(gap * scene.view.scale);
    }
    std::ranges::sort(gaps);
    return gaps.end()[-2];
}

TEST_CASE("an L-system grows into its still picture in one piece, without a jump") {
    for (const std::string& grammar : {weed, koch, forked, solid}) {
        CAPTURE(grammar);
        const Animation film = film_of({grammar}, {Motion::grow, 401});
        const Scene still = still_of(grammar), nothing = frame_of(film, 0);
        CHECK(nothing.shapes.empty());
        CHECK(frame_of(film, 400) == still);
        CHECK(greatest_jump(film) < difference_of(nothing, still) / 2);
        for (int frame = 10; frame < 400; frame += 37)
            CHECK(widest_gap(frame_of(film, frame)) < 0.5);
    }
}

TEST_CASE("halfway between two steps, a Koch curve's new angles are half open") {
    const Scene scene = frame_of(film_of({koch}, {Motion::grow, 7}), 3); // from step 0 to step 1
    REQUIRE(scene.shapes.size() == 4);
    const double degrees = 180 / std::acos(-1.0);
    CHECK(direction_of(scene.shapes[1]) * degrees == doctest::Approx(-30).epsilon(0.01));
    CHECK(direction_of(scene.shapes[2]) * degrees == doctest::Approx(30).epsilon(0.01));
}

TEST_CASE("the steps of an inner system are not taken for those of the main one") {
    const Source source{"film", R"(alphabet Turtle2D { F, L };
        lscript S {
            lsystem Inner(B, 9) using Turtle2D { B --> F(0.01) L(5) B; };
            lsystem Outer(A, 1) using Turtle2D { A --> A A; A -h> sublsystem Inner(B, 9); };
            main call Outer();
        };
        derive S;)"};
    Skeleton skeleton;
    Traces traces{.skeleton = &skeleton};
    language_of(source).grow(source, {.traces = &traces});
    CHECK(skeleton.holders.size() == 18);
    CHECK(skeleton.steps == 0);
}

TEST_CASE("joints stay joined in a storm") {
    for (const std::string& grammar : {weed, forked, solid})
        CHECK(widest_gap(frame_of(film_of({grammar}, {Motion::wind, 4, 1}), 1)) < 0.01);
}

TEST_CASE("a thin stem bends more than a thick one, and a storm bends both more than a breeze") {
    const std::string stems =
        l2_with("[ F(0.2, 0.03) F(0.2, 0.03) ] R(90) f(0.1) L(90) F(0.2, 0.004) F(0.2, 0.004)");
    const auto mean_lean = [&](double strength, std::size_t line) {
        const Animation film = film_of({stems}, {Motion::wind, 20, strength});
        double sum = 0;
        for (int i = 0; i < 20; ++i) sum += direction_of(frame_of(film, i).shapes[line]);
        return sum / 20;
    };
    CHECK(mean_lean(0.5, 3) > 2 * mean_lean(0.5, 1));
    CHECK(mean_lean(0, 1) > 0);
    CHECK(mean_lean(1, 1) > 4 * mean_lean(0, 1));
}

TEST_CASE("a plant with another seed is the same plant moving, and not a second one") {
    const Animation film =
        film_of({"// cultivar: seed=1\n" + l2_with("F(0.2) [ L(50 * __random()) F(0.1) ] F(0.1)"),
                 "// cultivar: seed=2\n" + l2_with("F(0.2) [ L(50 * __random()) F(0.1) ] F(0.1)")},
                {Motion::morph, 3});
    CHECK(frame_of(film, 1).shapes.size() == 3);
}

TEST_CASE("what hangs from a bending branch streams with the wind") {
    const std::string strand = "F(0.05, 0.002) F(0.05, 0.002) F(0.05, 0.002) ";
    const Animation film = film_of({l2_with("F(0.2, 0.01) F(0.2, 0.01) R(180) " + strand + strand)},
                                   {Motion::wind, 10, 0.8});
    double lean = 0;
    for (int i = 0; i < 10; ++i) lean += frame_of(film, i).shapes.back().u.x;
    CHECK(lean > 0);
}

TEST_CASE("a stem stays joined while a morph puts a new line into it") {
    const Animation film = film_of({"axiom: F+FA\nangle: 30\niterations: 1\nA -> [+F]F\n",
                                    "axiom: F+G-FA\nangle: 50\niterations: 1\nA -> [+F]F\n"},
                                   {Motion::morph, 5});
    for (int frame = 1; frame < 4; ++frame) {
        CHECK(frame_of(film, frame).shapes.size() == 5);
        CHECK(widest_gap(frame_of(film, frame)) < 0.5);
    }
}

} // namespace
} // namespace cultivar
