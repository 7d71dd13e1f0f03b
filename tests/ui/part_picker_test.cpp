#include "app/ui/model/session/part_picker.hpp"
#include "tests/support/l2_text.hpp"
#include "tests/support/sprig.hpp"

#include <doctest/doctest.h>

namespace cultivar::ui {
namespace {

TEST_CASE("a point of a picture belongs to the part that was painted there last") {
    const Genome flag = genome_of(decode_source("flag.cfdg", R"(startshape Flag
CF::Size = [s 10]
shape Flag { Field [x -2] Sun [x -2 y 1] }
shape Field { SQUARE [s 5] }
shape Sun { CIRCLE [s 2 sat 1 b 1] }
)"));
    CHECK(part_under(flag, 0.3, 0.4).name == "Sun");
    CHECK(part_under(flag, 0.3, 0.68).name == "Field");
    CHECK(part_under(flag, 0.9, 0.1).name.empty());
    CHECK_FALSE(part_under(flag, 0.3, 0.4).is_all);
}

TEST_CASE("a point of a held grammar belongs to that part") {
    const Genome pair = genome_of(decode_source("pair.l2", R"(lscript Pair {
    lsystem Layout([ L(90) f(0.3) Dot(0.3) ] R(90) f(0.3) Box(0.3), 0) using Turtle2D { };
    main call Layout();
};
part Dot ```
startshape A
shape A { CIRCLE [sat 1 b 1] }
```;
part Box ```
startshape B
shape B { SQUARE [h 120 sat 1 b 1] }
```;
)"));
    CHECK(part_under(pair, 0.15, 0.5).name == "Dot");
    CHECK(part_under(pair, 0.85, 0.5).name == "Box");
}

TEST_CASE("a grammar of one part says so") {
    CHECK(part_under(genome_of(decode_source("sprig.l2", sprig_source)), 0.5, 0.9).is_all);
}

} // namespace
} // namespace cultivar::ui
