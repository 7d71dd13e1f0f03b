#include "app/ui/model/lineage/line_diff.hpp"
#include "core/random.hpp"

#include <doctest/doctest.h>

namespace cultivar::ui {
namespace {

std::string marked(const DiffLine& line) {
    return line.text.substr(line.from, line.to - line.from);
}

std::string text_without(const Diff& diff, DiffLine::Kind kind) {
    std::string text;
    for (const DiffLine& line : diff)
        if (line.kind != kind) text += line.text + '\n';
    return text;
}

TEST_CASE("a diff keeps the lines in common, and numbers those of the newer text") {
    CHECK(line_diff("a\nb\nc\nd\n", "b\nc\nnew\nd") == Diff{{DiffLine::removed, 0, "a"},
                                                            {DiffLine::kept, 1, "b"},
                                                            {DiffLine::kept, 2, "c"},
                                                            {DiffLine::added, 3, "new"},
                                                            {DiffLine::kept, 4, "d"}});
    CHECK(line_diff("", "").empty());
}

TEST_CASE("in a changed line, the whole of the number or word that differs is marked") {
    const Diff diff = line_diff("L(30.5) F\ngröße = 1\n", "L(31.5) F\ngrüße = 1\n");
    REQUIRE(diff.size() == 4);
    CHECK(marked(diff[0]) == "30.5");
    CHECK(marked(diff[2]) == "31.5");
    CHECK(marked(diff[3]) == "grüße");
}

TEST_CASE("the changes alone lose their indentation, and keep their marks") {
    CHECK(changes_in(line_diff("a\n  x = 1;\n", "a\n  x = 25;\n")) ==
          Diff{{DiffLine::removed, 0, "x = 1;", 4, 5}, {DiffLine::added, 2, "x = 25;", 4, 6}});
}

TEST_CASE("both texts can be read back from their diff, however long and unlike they are") {
    Random random(1);
    for (const std::size_t most_lines : {1, 2, 3, 5, 8, 13, 21, 34, 55, 3000}) {
        std::string texts[2];
        for (std::string& text : texts)
            for (std::size_t i = random.below(most_lines / 2 + 1); i < most_lines; ++i)
                text += std::string(random.below(4), 'x') + '\n';
        const Diff diff = line_diff(texts[0], texts[1]);
        CHECK(text_without(diff, DiffLine::added) == texts[0]);
        CHECK(text_without(diff, DiffLine::removed) == texts[1]);
    }
}

} // namespace
} // namespace cultivar::ui
