#include "tests/cli/shell.hpp"

#include "core/budget.hpp"

#include <doctest/doctest.h>

#include <sstream>

using namespace cultivar;

TEST_CASE("every command has help with examples, which fits a terminal") {
    Shell shell;
    for (Words words : std::vector<Words>{{},
                                          {"render"},
                                          {"derive"},
                                          {"check"},
                                          {"convert"},
                                          {"breed"},
                                          {"animate"},
                                          {"surgery", "compress"},
                                          {"run", "sheet"},
                                          {"run"},
                                          {"run", "new"},
                                          {"run", "show"},
                                          {"run", "rate"},
                                          {"run", "next"},
                                          {"run", "export"}}) {
        words.emplace_back("--help");
        const std::string help = shell.output_of(words);
        CHECK(contains(help, "Examples:\n  cultivar"));
        std::istringstream lines(help);
        for (std::string line; std::getline(lines, line);) CHECK_MESSAGE(line.size() <= 80, line);
    }
}

TEST_CASE("a synopsis names the options that are required") {
    CHECK(contains(Shell().output_of({"surgery", "insert", "--help"}),
                   "FILE --find WORD --word WORD"));
}

TEST_CASE("the help and the manual name the flag of every limit") {
    Shell shell;
    const std::string help = shell.output_of({"render", "--help"});
    const std::string manual = shell.read(CULTIVAR_SOURCE_DIR "/docs/command-line.md");
    for (const Limit& limit : limits()) {
        CHECK(contains(help, limit.flag));
        CHECK(contains(manual, limit.flag));
    }
}

TEST_CASE("the version is printed after the program's name") {
    CHECK(Shell().output_of({"--version"}).starts_with("cultivar 0."));
}

TEST_CASE("bad usage has status 2, says what is wrong and writes nothing") {
    const std::pair<Words, std::string_view> cases[] = {
        {{"rendr", "twig.l2"}, "did you mean 'render'?"},
        {{"run", "nxt", "a.cultivar"}, "did you mean 'next'?"},
        {{"run"}, "Commands:"},
        {{"render", "twig.l2"}, "-o OUT is missing"},
        {{"render", "-o", "a.png"}, "FILE is missing"},
        {{"render", "twig.l2", "-o", ""}, "cannot be empty"},
        {{"render", "twig.l2", "ring.l2", "-o", "a.png"}, "'ring.l2' is one argument too many"},
        {{"render", "twig.l2", "-o", "a.png", "--sise", "9"}, "did you mean '--size'?"},
        {{"render", "twig.l2", "-o", "a.png", "--size", "10x"}, "such as 800 or 1920x1080"},
        {{"render", "twig.l2", "-o", "a.png", "--size", "10000000"}, "raise it with --max-pixels"},
        {{"render", "twig.l2", "-o", "a.png", "--seed", "-1"}, "--seed must be a whole number"},
        {{"render", "twig.l2", "-o", "a.png", "--background", "nocolour"}, "must be a colour"},
        {{"render", "twig.l2", "-o", "-", "--json"}, "both need standard output"},
        {{"breed", "twig.l2", "-o", "d", "--strength", "0,5"}, "write a decimal point"},
        {{"breed", "twig.l2", "-o", "d", "--strength", "nan"}, "a number from 0 to 1"},
        {{"breed", "twig.l2", "-o", "d", "--focus", "color"}, "did you mean 'colour'?"},
        {{"breed", "twig.l2", "-o", "d", "--operators", "colour,varation"}, "mean 'variation'?"},
        {{"breed", "twig.l2", "-o", "d", "--only", "Brnch"}, "did you mean 'Branch'?"},
        {{"run", "new", "a.cultivar", "-n", "3"}, "from 4 to 100"},
        {{"run", "new", "forgot-the-run.l2"}, "cannot be a run"},
        {{"run", "rate", "a.cultivar", "3"}, "such as 7=3"},
        {{"run", "rate", "a.cultivar", "3=6"}, "from 0 to 5"},
    };
    Shell shell;
    const Words before = shell.listing();
    for (const auto& example : cases) {
        const Outcome outcome = shell.run(example.first);
        CAPTURE(outcome.err);
        CHECK(outcome.status == 2);
        CHECK(contains(outcome.err, example.second));
        CHECK(outcome.out.empty());
    }
    CHECK(shell.listing() == before);
}
