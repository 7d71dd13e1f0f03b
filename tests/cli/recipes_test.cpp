#include "tests/cli/shell.hpp"

#include <doctest/doctest.h>

namespace cultivar {
namespace {

constexpr std::string_view collection = "Koch {\nAngle 6\nAxiom F\nF=F+F--F+F\n}\n"
                                        "Torn {\nAxiom F\n}\n"
                                        "Weed {\nAngle 12\nAxiom +++F\nF=F[+F]F[-F]F\n}\n";

TEST_CASE("a recipe on standard input derives in its own symbols, and converts to L2") {
    Shell shell;
    shell.input = "A; A → F[+A]–A; θ = 30°; Iterations = 1";
    CHECK(shell.output_of({"derive", "-", "--raw"}) == "F [ + A ] - A\n");
    shell.output_of({"convert", "-", "-o", "weed.l2"});
    CHECK(shell.output_of({"derive", "weed.l2"}) == "F [ L A ] R A\n");
    CHECK(contains(shell.run({"convert", "weed.l2", "-o", "weed.cfdg"}).err,
                   "end the name with .l2"));
}

TEST_CASE("check lists a collection's entries, and --entry picks one") {
    Shell shell;
    shell.folder.write("mine.L", collection);
    const Outcome listed = shell.run({"check", "mine.L"});
    CHECK(listed.status == 1);
    CHECK(listed.out == "mine.L: Koch: valid Fractint\nmine.L: Weed: valid Fractint\n");
    CHECK(listed.err.starts_with("mine.L:6:1: error: this entry has no line such as 'Angle 6'"));
    CHECK(shell.output_of({"derive", "mine.L", "--entry", "weed", "--steps", "0", "--raw"}) ==
          "+ + + F\n");
    CHECK(contains(shell.run({"render", "mine.L", "-o", "a.png"}).err,
                   "took 'Koch', the first of 3 entries"));
}

TEST_CASE("each entry of a collection is a seed, and is exported as a recipe, as L2 or as a mesh") {
    Shell shell;
    shell.folder.write("mine.l", collection);
    CHECK(shell.run({"run", "new", "a.cultivar", "mine.l", "-n", "4", "--seed", "1"}).status == 0);
    const std::string shown = shell.output_of({"run", "show", "a.cultivar", "--json"});
    CHECK(contains(shown, "\"Koch\""));
    CHECK(contains(shown, "\"Weed\""));
    for (const char* name : {"one.lsys", "one.l2", "one.obj"})
        shell.output_of({"run", "export", "a.cultivar", "1", "-o", name});
    CHECK(shell.output_of({"derive", "one.lsys"}) == shell.output_of({"derive", "one.l2"}));
    shell.output_of({"render", "one.l2", "-o", "again.obj"});
    CHECK(contains(shell.read("one.obj"), "\nf "));
    CHECK((shell.read("one.obj") == shell.read("again.obj")));
}

} // namespace
} // namespace cultivar
