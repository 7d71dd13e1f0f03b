#include "core/pictures/picture_text.hpp"
#include "core/platform/platform.hpp"
#include "core/translation.hpp"
#include "tests/support/recipe_text.hpp"
#include "tests/support/scratch_folder.hpp"

#include <doctest/doctest.h>

namespace cultivar {
namespace {

Source programmable(std::string_view text) {
    return recipe("dialect: programmable\n" + std::string(text));
}

// The word, which must also be what the tidied recipe and its L2 give.
std::string grown(const Source& source, bool raw = true) {
    Diagnostics ignored;
    CHECK(word_of(source_of(genome_of(source))) == word_of(source));
    CHECK(word_of({"test.l2", translate(source, *language_named("l2"), ignored)}) ==
          word_of(source));
    return raw ? raw_word(source) : word_of(source);
}

std::string grown(std::string_view text, bool raw = true) {
    return grown(programmable(text), raw);
}

TEST_CASE("each = holds the symbol before it for one step") {
    CHECK(grown("axiom: aa===\na -> ab\niterations: 2") == "abba=");
    CHECK(grown("axiom: aa===\na -> ab\niterations: 4") == "abbbbab");
}

TEST_CASE("braces repeat a pattern") {
    CHECK(grown("axiom: a\na -> {3b+c}bbb\niterations: 1") == "b+cb+cb+cbbb");
    CHECK(grown("axiom: X(2)\nX(k) -> {(k+1)[{(index)b(k)}]}{0c}\niterations: 1") ==
          "[b(2)][b(2)b(2)][b(2)b(2)b(2)]");
}

TEST_CASE("runs of q and g grow, and shrink before an i") {
    CHECK(grown("axiom: q+g\niterations: 2") == "qqq+ggggg");
    CHECK(grown("axiom: q[+a]q\niterations: 1") == "qq[+a]qq");
    CHECK(grown("axiom: qqqqqqi\niterations: 2") == "qqqqi");
    CHECK(grown("axiom: gggi\niterations: 5") == "i");
    CHECK(grown("grow q: 3\naxiom: qq=+q\niterations: 1") == "qq+qqqq");
}

TEST_CASE("s becomes the whole word") {
    CHECK(grown("axiom: as\niterations: 2") == "aaaas");
}

TEST_CASE("the k-th n gives its successor k times, and so does each ñ born of it") {
    CHECK(grown("axiom: nxnxn\nn -> añ\nñ -> b\niterations: 1") == "añxañañxañañañ");
    CHECK(grown("axiom: nxnxn\nn -> añ\nñ -> b\niterations: 2") == "abxabbabbxabbbabbbabbb");
}

TEST_CASE("R is a random word, and R= is the first one again") {
    const std::string word = grown("random R: 12 to 15 of ab\naxiom: R|R|R=\niterations: 1");
    const std::string first = word.substr(0, word.find('|'));
    CHECK(first.size() >= 12);
    CHECK(first.size() <= 15);
    CHECK(first.find_first_not_of("ab") == first.npos);
    CHECK(word.ends_with("|" + first));
    CHECK(word != first + "|" + first + "|" + first);
}

TEST_CASE("a system has its own settings, and sees its neighbours") {
    CHECK(grown("axiom: +XA YA\nangle: 10\nn: 0\nsystem A\naxiom: Z\nangle: 60\nn: 1\nX < Z -> "
                "+a\nZ -> -",
                false) == "L X L(60) F Y R(60)");
}

TEST_CASE("? turns by a formula or by a list") {
    CHECK(grown("axiom: ???\n?: 10 * ordinal\nn: 0", false) == "L(10) L(20) L(30)");
    CHECK(grown("axiom: ???\n?: 5, -7\nn: 0", false) == "L(5) L(-7) L(5)");
    CHECK(grown("axiom: ???\ndata turns: 5, -7\n?: turns(ordinal + 1)\nn: 0", false) ==
          "L(-7) L(5) L(-7)");
}

TEST_CASE("a rule can be another symbol's at a given step") {
    CHECK(grown("axiom: a\na : step == 2 -> ca\na -> ba\niterations: 3") == "bcba");
    CHECK(grown("axiom: r\nr -> {step 2: a}{step 1: a}\na : step == 2 -> c\na -> b\nn: 1") == "cb");
}

TEST_CASE("a sequence is a table of successors") {
    CHECK(grown("sequence T: b, +c, [d]\naxiom: a\na -> T(step)a\nn: 4") == "b+c[d]ba");
}

TEST_CASE("a loop applies a rule several times in a step") {
    CHECK(grown("axiom: ab\na {3} -> ab\nb -> c\nn: 1") == "abbbc");
    CHECK(grown("axiom: a\na {step} -> ab\nn: 3") == "abbbbbb");
}

TEST_CASE("rules can read facts about a module") {
    const auto fact = [](std::string_view name, std::string_view axiom) {
        return grown("axiom: " + std::string(axiom) + "\nangle: 90\nn: 1\nX -> X(" +
                     std::string(name) + ")");
    };
    CHECK(fact("ordinal", "X[X]aX") == "X(1)[X(2)]aX(3)");
    CHECK(fact("depth", "X[[X]X]") == "X(0)[[X(2)]X(1)]");
    CHECK(fact("distance", "aa[bX]X") == "aa[bX(3)]X(2)");
    CHECK(fact("density", "aX[bbbX]") == "aX(2)[bbbX(4)]");
    CHECK(fact("homogeneity", "aX[bbbX]") == "aX(0.5)[bbbX(0.75)]");
    CHECK(fact("x, y, heading", "aa[+aX]X") == "aa[+aX(-1,2,90)]X(0,2,0)");
    CHECK(grown("axiom: ab\na -> abb\nb -> a\na -h> X(age)\nb -h> Y(age)\nn: 2", false) ==
          "X(3) Y(1) Y(1) X(1) X(1) X(2) Y(1) Y(1)");
}

TEST_CASE("a plant can be pruned to an outline") {
    CHECK(grown("axiom: X\nX : y >= 3 -> %\nX -> aXb\nn: 9") == "aaa");
}

TEST_CASE("every way to explode meets a budget") {
    for (const char* text :
         {"axiom: sss", "axiom: {1000000{1000000a}}", "axiom: {(1/0)}", "axiom: a\na -d> a",
          "axiom: a\na -d> aa", "axiom: a\na {(1/0)} -> a", "axiom: r\nr -> {step 1: r}",
          "axiom: [s]X\nX : x > 1 -> a", "axiom: A\nsystem A\naxiom: AA\nn: 1"}) {
        CAPTURE(text);
        const Budget small{.modules = 20'000, .work = 300'000};
        CHECK(growth_of(programmable("n: 50\n" + std::string(text)), {.budget = small})
                  .report.reached);
    }
}

TEST_CASE("a picture in a grammar picks the rule at the turtle's place") {
    Image image(2, 1, {255, 255, 255, 255});
    image.at(1, 0) = {0, 0, 255, 255};
    CHECK(
        grown("picture wall: wall.png\npixels: " + picture_as_text(image) +
              "\naxiom: X-aX\nn: 1\nangle: 90\nX : wall(x, y) > 0.5 -> b\nX -> c(wall(x, y, 3))") ==
        "b-ac(1)");
    CHECK(contains(error_of(programmable("axiom: a\npicture: a.png\npixels: abcd")),
                   "pixels are damaged"));
}

TEST_CASE("a grammar reads pictures and data only from its own folder") {
    const ScratchFolder scratch;
    const std::filesystem::path folder = scratch / "art";
    std::filesystem::create_directory(folder);
    write_file(scratch / "secret.csv", "1");
    write_file(folder / "turns.csv", "turn;length\n22,5;3\n");
    write_file(folder / "torn.png", "\x89PNG\r\n\x1a\nabc");
    std::filesystem::create_symlink(scratch / "secret.csv", folder / "link.csv");
    const auto reading = [&](std::string_view line) {
        Source source = programmable("n: 0\naxiom: a(T(1))\n" + std::string(line));
        source.path = folder / "test.lsys";
        return source;
    };
    CHECK(grown(reading("data T: turns.csv")) == "a(22.5)");
    CHECK(contains(error_of(reading("data T: ../secret.csv")), "4:9: error: this would read"));
    CHECK(contains(error_of(reading("data T: link.csv")), "outside the grammar's own folder"));
    CHECK(contains(error_of(reading("picture T: gone.png")), "there is no such file"));
    CHECK(
        contains(error_of(reading("picture T: torn.png")), "4:12: error: cannot read 'torn.png'"));
}

} // namespace
} // namespace cultivar
