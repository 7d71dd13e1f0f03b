#include "core/entries.hpp"
#include "tests/support/recipe_text.hpp"

#include <doctest/doctest.h>

namespace cultivar {
namespace {

Source fractint(std::string_view items, int divisions = 4) {
    return {"test.l", "Test { ; mine\n Angle " + std::to_string(divisions) + "\n" +
                          std::string(items) + "\n}\n"};
}

std::vector<Shape> fractint_lines(std::string_view axiom, int divisions = 4) {
    const Source source = fractint("Axiom " + std::string(axiom), divisions);
    CHECK(growth_of(source_of(genome_of(source))).scene == growth_of(source).scene);
    return growth_of(source).scene.shapes;
}

TEST_CASE("Fractint's turtle starts heading right, and has two headings") {
    CHECK(ends_at(fractint_lines("fG+F")[1], 2, 1));
    CHECK(ends_at(fractint_lines("+\\180FDMF")[2], -2, 2));
    CHECK(ends_at(fractint_lines("+D!\\90D")[1], 1, -1));
    CHECK(ends_at(fractint_lines("@IQ4F[@3]@q16F")[1], 2.5, 0));
    CHECK(ends_at(fractint_lines("!|F", 3)[0], -0.5, -std::sqrt(0.75)));
}

TEST_CASE("Fractint's colours are VGA's") {
    const auto chosen = fractint_lines("Fc4F[c32F]F");
    CHECK(chosen[0].colour == colour_from_bytes(252, 252, 252));
    CHECK(chosen[2].colour == colour_from_bytes(0, 0, 252));
    CHECK(chosen[3].colour == colour_from_bytes(168, 0, 0));
    const auto stepped = fractint_lines(">1F<242F");
    CHECK(stepped[0].colour == colour_from_bytes(252, 252, 84));
    CHECK(stepped[1].colour == colour_from_bytes(0, 0, 168));
}

TEST_CASE(
    "in Fractint, lines for one symbol are joined, and a command's digits are not rewritten") {
    CHECK(raw_word(fractint("axiom=x@2\nX = F+\nx=f2\nx=\n2=GG"), {.steps = 2}) == "F+FGG\"(2)");
}

TEST_CASE("one bad entry does not spoil its collection") {
    const Source file{"mine.ls",
                      "notes\nOpen {\nAngle 4\nBad{\nAngle 22,5\nAxiom F\n}\ncomment {\n}\n"
                      "Good*1 (old) {\nAngle 4\nAxiom F+F\n}\n\x1a"
                      "Late {\nAngle 4\nAxiom F\n}"};
    Diagnostics warnings;
    const std::vector<Entry> entries = entries_of(file, warnings);
    REQUIRE(entries.size() == 2);
    CHECK(warnings.at(0).line == 2);
    CHECK(contains(error_of(entries[0].source),
                   "mine.ls:5:7: error: Fractint's angle is not in degrees"));
    CHECK(raw_word(entry_named(file, "GOOD*1")) == "F+F");
    CHECK_THROWS_WITH(entry_named(file, "Good1"),
                      "mine.ls: error: there is no entry 'Good1'; did you mean 'Good*1'?");
}

} // namespace
} // namespace cultivar
