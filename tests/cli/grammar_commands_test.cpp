#include "tests/cli/shell.hpp"

#include <doctest/doctest.h>

#include <csignal>
#include <thread>

#include <csignal>
#include <cstdlib>

using namespace cultivar;

namespace {

constexpr std::string_view doubling = R"(alphabet Turtle2D { F };
lscript S { lsystem M(A, 200) using Turtle2D { A --> A F(0.01, 0.001, 1) L(7) A; }; main call M(); };
)";

} // namespace

TEST_CASE("derive prints modules with one space between and none inside") {
    Shell shell;
    shell.input = "alphabet Turtle2D { F }; lscript S { lsystem M(A, 1) using Turtle2D {"
                  "A --> F(0.1, 2) [ L(30) B ]; B -h> C(1); }; main call M(); };";
    CHECK(shell.output_of({"derive", "-"}) == "F(0.1,2) [ L(30) C(1) ]\n");
    CHECK(shell.output_of({"derive", "-", "--raw"}) == "F(0.1,2) [ L(30) B ]\n");
    CHECK(shell.output_of({"derive", "-", "--steps", "0"}) == "A\n");
}

TEST_CASE("render writes the size and background asked for, and counts the shapes") {
    Shell shell;
    const std::string json = shell.output_of({"render", "ring.l2", "-o", "Ring.PNG", "--size",
                                              "60x40", "--background=#102030", "--json"});
    const Image picture = shell.picture("Ring.PNG");
    CHECK(picture.width == 60);
    CHECK(picture.height == 40);
    CHECK(picture.at(0, 0) == Pixel{0x10, 0x20, 0x30, 0xff});
    CHECK(json_numbers(json, "shapes") == std::vector<std::int64_t>{12});
}

TEST_CASE("render uses the grammar's own seed unless it is given another") {
    Shell shell;
    shell.folder.write("seven.l2", "// cultivar: seed=7\n" + shell.read("twig.l2"));
    const std::string own = shell.output_of({"render", "seven.l2", "-o", "-"});
    CHECK(own ==
          shell.output_of({"render", "twig.l2", "-o", "-", "--seed", "7", "--threads", "1"}));
    CHECK(own != shell.output_of({"render", "seven.l2", "-o", "-", "--seed", "8"}));
}

TEST_CASE("the extension picks the format, and an unknown one is answered with the known ones") {
    Shell shell;
    shell.output_of({"render", "ring.l2", "-o", "ring.svg"});
    CHECK(contains(shell.read("ring.svg"), "<svg"));

    const Outcome outcome = shell.run({"render", "ring.l2", "-o", "ring.bmp"});
    CHECK(outcome.status == 1);
    CHECK(contains(outcome.err, ".png or .svg"));
    CHECK(contains(shell.run({"convert", "ring.l2", "-o", "ring.png"}).err, "with .l2"));
}

TEST_CASE("reaching a default limit has status 3, and reaching one's own has status 0") {
    Shell shell;
    shell.folder.write("doubling.l2", doubling);
    const Outcome surprised =
        shell.run({"render", "doubling.l2", "-o", "a.png", "--size", "32", "--frame", "canvas"});
    CHECK(surprised.status == 3);
    CHECK(contains(surprised.err, "raise it with --max-"));
    CHECK(shell.picture("a.png").width == 32);

    const Outcome asked = shell.run({"derive", "doubling.l2", "--max-modules", "100"});
    CHECK(asked.status == 0);
    CHECK(contains(asked.err, "limit of 100 modules"));
}

TEST_CASE("check places each error, goes on to the next file and has status 1") {
    Shell shell;
    const Outcome outcome = shell.run({"check", "broken.l2", "missing.l2", "twig.l2"});
    CHECK(outcome.status == 1);
    CHECK(outcome.err.starts_with("broken.l2:2:8: error: "));
    CHECK(contains(outcome.err, "\n      $a = ;\n           ^\n"));
    CHECK(contains(outcome.err, "missing.l2: error: cannot read"));
    CHECK(outcome.out == "twig.l2: valid L2\n");
}

TEST_CASE("a file's name is taken as it is typed") {
    Shell shell;
    for (const char* name : {"[a,b]", "-x"}) shell.folder.write(name, shell.read("ring.l2"));
    CHECK(shell.output_of({"check", "[a,b]", "--", "-x"}) == "[a,b]: valid L2\n-x: valid L2\n");
}

TEST_CASE("convert keeps the comments and the picture, even onto its own input") {
    Shell shell;
    const std::string before = shell.output_of({"render", "twig.l2", "-o", "-"});
    const std::string printed = shell.output_of({"convert", "twig.l2"});
    shell.output_of({"convert", "twig.l2", "-o", "twig.l2"});
    CHECK(shell.read("twig.l2") == printed);
    CHECK(contains(printed, "// A twig that forks at random angles."));
    CHECK(shell.output_of({"render", "twig.l2", "-o", "-"}) == before);
}

TEST_CASE("a picture that does not fit on the disk leaves the old file as it was") {
    Shell shell;
    shell.folder.write("a.png", "old");
    const Words before = shell.listing();
    shell.disk_space = 500;
    const Outcome outcome = shell.run({"render", "twig.l2", "-o", "a.png"});
    CHECK(outcome.status == 1);
    CHECK(contains(outcome.err, "a.png: error: cannot write"));
    CHECK(shell.read("a.png") == "old");
    CHECK(shell.listing() == before);
}

TEST_CASE("Ctrl+C in the middle of a poster leaves nothing behind") {
    Shell shell;
    const Words before = shell.listing();
    const pid_t process = shell.start({"render", "twig.l2", "-o", "a.png", "--size", "20000"});
    for (int waited = 0; shell.listing() == before && waited < 60'000; ++waited)
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    ::kill(process, SIGINT);
    const Outcome outcome = shell.finish(process);
    CHECK(outcome.status == 128 + SIGINT);
    CHECK(contains(outcome.err, "interrupted"));
    CHECK(shell.listing() == before);
}

TEST_CASE("a closed pipe ends the command without a word") {
    Shell shell;
    shell.reader_gone = true;
    const Outcome outcome = shell.run({"derive", "twig.l2"});
    CHECK(outcome.status == 128 + SIGPIPE);
    CHECK(outcome.err.empty());
}

TEST_CASE("the GL renderer says that it needs a display") {
    const Outcome outcome = Shell().run({"render", "ring.l2", "-o", "a.png", "--renderer", "gl"});
    CHECK(outcome.status == 1);
    CHECK(contains(outcome.err, "display"));
}

TEST_CASE("a locale with a decimal comma changes nothing") {
    Shell shell;
    const auto results = [&] {
        shell.output_of({"render", "twig.l2", "-o", "a.svg"});
        shell.output_of({"breed", "twig.l2", "-o", "d", "-n", "1", "--seed=1", "--strength=0.25"});
        return shell.output_of({"derive", "twig.l2"}) + shell.read("a.svg") + shell.read("d/01.l2");
    };
    const std::string plain = results();

    const std::string folder = shell.folder.path().string();
    REQUIRE(std::system(("localedef -i de_DE -f ISO-8859-1 '" + folder + "/de_DE'").c_str()) == 0);
    shell.environment = {"LOCPATH=" + folder, "LC_ALL=de_DE"};
    CHECK(results() == plain);
}

TEST_CASE("convert leaves a Context Free design in its version unless asked to upgrade it") {
    Shell shell;
    shell.folder.write("old.cfdg", "startshape A rule A { CIRCLE [s 2 x 1] }");
    CHECK(contains(shell.output_of({"convert", "old.cfdg"}), "rule A { CIRCLE [s 2 x 1] }"));
    CHECK(contains(shell.output_of({"convert", "old.cfdg", "--upgrade"}), "CIRCLE [[s 2 x 1]]"));
}
