#include "core/platform/cancel.hpp"
#include "core/platform/parallel.hpp"
#include "evolve/genes/gene.hpp"
#include "evolve/invent.hpp"
#include "evolve/run/seeds.hpp"
#include "tests/support/recipe_text.hpp"

#include <doctest/doctest.h>

#include <set>

namespace cultivar {
namespace {

std::set<double> all_drawn_from(std::string_view note) {
    const std::optional<OpenRange> range = open_range_in(note);
    REQUIRE(range);
    Random random(1);
    std::set<double> values;
    for (int i = 0; i < 300; ++i) values.insert(range->draw(random));
    return values;
}

TEST_CASE("an open range offers both its ends, in steps of the last digit written") {
    CHECK(all_drawn_from("petals (5 to 8)") == std::set<double>{5, 6, 7, 8});
    CHECK(all_drawn_from("(-0.1 to 0.2)") == std::set{-0.1, 0.0, 0.1, 0.2});
    CHECK(all_drawn_from("(0.5 to 0.52)") == std::set{0.5, 0.51, 0.52});
}

TEST_CASE("an open list offers only what it names") {
    CHECK(all_drawn_from("degrees (of arc) (45, 60 or 90)") == std::set<double>{45, 60, 90});
    CHECK(all_drawn_from("(0 or 1)") == std::set<double>{0, 1});
}

TEST_CASE("the ends of an open range are drawn as often as its middle") {
    const OpenRange range = open_range_in("(1 to 3)").value();
    Random random(1);
    int firsts = 0;
    for (int i = 0; i < 3000; ++i) firsts += range.draw(random) == 1;
    CHECK(std::abs(firsts - 1000) < 100); // four standard deviations
}

TEST_CASE("a value is brought to the nearest that its range offers") {
    CHECK(open_range_in("(45, 60 or 90)").value().nearest(80) == 90);
    CHECK(open_range_in("(0.1 to 0.5)").value().nearest(0.26) == 0.3);
    CHECK(open_range_in("(0.1 to 0.5)").value().nearest(7) == 0.5);
}

TEST_CASE("other remarks in brackets are not open ranges") {
    for (const std::string_view note :
         {"", ")", "()", "(1987)", "(3, 4)", "(9 to 5)", "(5 to 5)", "(1 to 2 to 3)", "(1 to)",
          "(1 to 5) or so", "(up to 5)", "(1 to inf)", "(1 to 1e9)", "(1 to 2, 3)"}) {
        CAPTURE(note);
        CHECK(!open_range_in(note));
    }
}

TEST_CASE("only the variables whose comments give a range are drawn afresh, in both languages") {
    const Source sources[] = {l2_system("repeat($rays) { F($length) R(20) }", 0,
                                        "$rays = 3; // (7 to 9)\n$length = 0.25; // as in (1)"),
                              {"a.cfdg",
                               "startshape A\nrays = 3 // (7 to 9)\nlength = 0.25 // as in (1)\n"
                               "shape A { loop rays [r 20] SQUARE [x length] }\n"}};
    for (const Source& source : sources) {
        Random random(1);
        const std::vector<Literal> values = drawn_values(genes_of(source), random);
        REQUIRE(values.size() == 1);
        CHECK(values[0].range.of(source.text) == "3");
        CHECK(std::set<double>{7, 8, 9}.contains(values[0].value));
    }
}

void check_generators(Key key) {
    CHECK(generator_files().size() >= 12);
    for (const EmbeddedFile& file : generator_files()) {
        Source source = decode_source(std::string(file.name), file.bytes);
        Random random(key);
        const std::vector<Literal> values = drawn_values(genes_of(source), random);
        source.text = with_literals(source.text, values);
        CAPTURE(source.text);
        CHECK(values.size() >= 4);
        CHECK(warnings_of(source).empty());
        const Growth growth =
            growth_of(source, {.width = 128, .height = 128, .budget = thumbnail_budget});
        CHECK(growth.report.warnings.empty());
        CHECK(!growth.scene.shapes.empty());
    }
}

TEST_CASE("every generator has open ranges, and draws within a cell's budget without warnings") {
    check_generators(1);
}

TEST_CASE("every generator does so throughout its ranges" * doctest::test_suite("long")) {
    for (Key key = 2; key <= 12; ++key) check_generators(key);
}

TEST_CASE("invented pictures are seeds of several kinds, which draw without warnings" *
          doctest::test_suite("long")) {
    const std::vector<Individual> invented = invent(8, 1);
    REQUIRE(invented.size() == 8);
    std::set<std::string> names, texts;
    for (const Individual& one : invented) {
        CAPTURE(one.genome.text);
        CHECK(one.parents.empty());
        Diagnostics warnings;
        make_seed(source_of(one.genome), warnings);
        CHECK(warnings.empty());
        names.insert(one.name), texts.insert(one.genome.text);
    }
    CHECK(texts.size() == 8);
    CHECK(names.size() >= 4);
}

TEST_CASE("what is invented depends on its key and not on the number of threads" *
          doctest::test_suite("threads")) {
    const std::vector<Individual> threaded = invent(1, 1);
    CHECK((invent(1, 2) != threaded));
    const auto serial = use_threads(1);
    CHECK((invent(1, 1) == threaded));
}

TEST_CASE("inventing can be cancelled, and can be asked for nothing") {
    const std::stop_source source;
    source.request_stop();
    CHECK_THROWS_AS(invent(4, 1, source.get_token()), Cancelled);
    CHECK(invent(0, 1).empty());
}

} // namespace
} // namespace cultivar
