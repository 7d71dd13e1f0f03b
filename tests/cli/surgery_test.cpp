#include "tests/cli/shell.hpp"

#include <doctest/doctest.h>

using namespace cultivar;

TEST_CASE("surgery reads standard input, takes a word that starts with a minus, and can be piped") {
    Shell shell;
    shell.input = "axiom: F\niterations: 2\nangle: 30\nF -> F[F]";
    shell.input = shell.output_of(
        {"surgery", "insert", "-", "--find", "F", "--word", "-f", "--where", "depth == 1"});
    shell.input =
        shell.output_of({"surgery", "remove", "-", "--at", "start", "--where", "depth == 0"});
    CHECK(shell.output_of({"derive", "-", "--raw"}) == "[ - f F ] [ - f F [ F ] ]\n");
}

TEST_CASE("what surgery writes can be bred, and a recipe can be written as L2") {
    Shell shell;
    shell.folder.write("stairs.lsys", "axiom: A\nn: 8\nangle: 90\nA -> F+F-A");
    shell.folder.write("coil.lsys", "axiom: A\nn: 16\nangle: 20\nA -> F+A");
    shell.output_of({"surgery", "hybridise", "stairs.lsys", "coil.lsys", "-o", "both.lsys"});
    shell.output_of({"surgery", "hybridise", "stairs.lsys", "coil.lsys", "-o", "both.l2"});
    CHECK(shell.output_of({"derive", "both.l2"}) == shell.output_of({"derive", "both.lsys"}));
    shell.output_of(
        {"breed", "both.lsys", "-o", "litter", "-n", "2", "--size", "32", "--seed", "1"});
    CHECK(shell.read("litter/02.lsys") != shell.read("both.lsys"));
}

TEST_CASE("surgery that fails writes nothing, and says why") {
    Shell shell;
    const Words before = shell.listing();
    const Outcome absent = shell.run(
        {"surgery", "substitute", "twig.l2", "--find", "Zz", "--word", "F", "-o", "a.l2"});
    CHECK(absent.status == 1);
    CHECK(contains(absent.err, "the word has no 'Zz'"));
    const Outcome lacking =
        shell.run({"surgery", "insert", "twig.l2", "--find", "F", "-o", "a.l2"});
    CHECK(lacking.status == 2);
    CHECK(contains(lacking.err, "--word is missing"));
    CHECK(shell.listing() == before);
}
