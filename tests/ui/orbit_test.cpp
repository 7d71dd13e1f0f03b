#include "app/ui/model/orbit.hpp"
#include "tests/support/recipe_text.hpp"
#include "tests/ui/alarm.hpp"

namespace cultivar::ui {
namespace {

const Source tripod = recipe("axiom: F[&F]/[&F]/[&F]\nn: 0\nangle: 70\nwidth: 9\nyaw: 170\n");

struct Turntable {
    void settle() {
        alarm.run_until([&] { orbit.update(); }, [&] { return !orbit.is_busy(); });
    }
    void look_at(const Source& source) {
        orbit.look_at(genome_of(source));
        settle();
    }

    Alarm alarm;
    Orbit orbit{alarm.wake()};
};

TEST_CASE_FIXTURE(Turntable, "only a figure that leaves the plane can be turned") {
    look_at(tripod);
    CHECK(orbit.can_turn());
    for (const Source& flat : {recipe("axiom: F+F\nn: 0\nangle: 70"), l2_system("F(0.1)", 0, ""),
                               Source{"a.cfdg", "startshape A shape A { CIRCLE [] }"}}) {
        look_at(flat);
        orbit.turn(0.5, 0);
        CHECK(!orbit.can_turn());
        CHECK(!orbit.let_go());
    }
}

TEST_CASE_FIXTURE(Turntable, "the source that a drag leaves draws what the drag showed") {
    look_at(tripod);
    orbit.turn(-0.25, 2);
    orbit.picture(300);
    settle();
    const Genome turned = orbit.let_go().value();
    CHECK(contains(turned.text, "yaw: -145\n"));
    CHECK(contains(turned.text, "pitch: 90\n"));
    CHECK(orbit.picture(300)->growth.scene == grow(turned, {300, 300}).scene);

    orbit.look_at(turned);
    CHECK(!orbit.let_go());
    orbit.turn(0, -0.5);
    CHECK(contains(orbit.let_go().value().text, "pitch: 0\n"));
}

TEST_CASE_FIXTURE(Turntable, "an L2 script gains the variables of the camera") {
    look_at(
        {"a.l2", "lscript S { lsystem M(F Down F L F, 0) using Turtle3D { }; main call M(); };"});
    orbit.turn(0.1, 0);
    CHECK(contains(orbit.let_go().value().text, "$__yaw = 7;\n    $__pitch = 15;"));
}

} // namespace
} // namespace cultivar::ui
