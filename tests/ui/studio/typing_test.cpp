#include "app/ui/model/studio/typing.hpp"

#include "core/random.hpp"
#include "core/text/diagnostic.hpp"

#include <doctest/doctest.h>

namespace cultivar::ui {
namespace {

constexpr Modifiers with_ctrl{.ctrl = true}, with_shift{.shift = true};

struct Keyboard {
    void type(std::u32string_view characters) {
        for (const char32_t character : characters) typing.type(character);
    }
    void press(const char* key, Modifiers modifiers = {}) {
        REQUIRE(typing.press({key, modifiers}));
    }

    // With `^` at the caret.
    std::string shown() const {
        return std::string(document.text()).insert(document.selection().caret, "^");
    }

    Document document;
    Typing typing{document};
};

TEST_CASE_FIXTURE(Keyboard, "the caret and Backspace pass whole characters") {
    type(U"A→θ😀");
    press("Left");
    press("Backspace");
    CHECK(shown() == "A→^😀");
    press("Delete");
    press("Left", with_shift);
    type(U"=");
    CHECK(shown() == "A=^");
}

TEST_CASE_FIXTURE(Keyboard, "typing is undone a word at a time, and redone") {
    type(U"one two");
    document.undo();
    CHECK(shown() == "one^");
    document.undo();
    CHECK(shown() == "^");
    document.redo();
    document.redo();
    CHECK(shown() == "one two^");
    document.undo();
    type(U"!");
    CHECK_FALSE(document.can_redo());
}

TEST_CASE_FIXTURE(Keyboard, "a drag of a slider is one step, and the caret stays with its text") {
    document.reset("é = 5; end");
    document.select({8, 8});
    for (const char* text : {"é = 6; end", "é = 10.5; end"})
        document.rewrite(text, Undoing::flowing);
    document.end_flow();
    document.rewrite("è = 10.5; end", Undoing::flowing);
    CHECK(shown() == "è = 10.5; ^end");
    document.undo();
    document.undo();
    CHECK(shown() == "é = 5; ^end");
    CHECK_FALSE(document.can_undo());
}

TEST_CASE_FIXTURE(Keyboard, "Enter keeps the indentation, and Tab shifts the selected lines") {
    type(U"  a {");
    press("Enter");
    type(U"b");
    CHECK(shown() == "  a {\n      b^");
    press("A", with_ctrl);
    press("Tab");
    CHECK(document.text() == "      a {\n          b");
    press("Tab", with_shift);
    press("Tab", with_shift);
    CHECK(document.text() == "a {\n  b");
}

TEST_CASE_FIXTURE(Keyboard, "going down keeps to a column through a short line") {
    document.reset("abcdef\nx\nuvwxyz");
    document.select({4, 4});
    press("Down");
    CHECK(shown() == "abcdef\nx^\nuvwxyz");
    press("Down");
    CHECK(shown() == "abcdef\nx\nuvwx^yz");
    press("Backspace", with_ctrl);
    CHECK(shown() == "abcdef\nx\n^yz");
}

TEST_CASE_FIXTURE(Keyboard, "pasted text gets plain line ends, and what is not text is refused") {
    typing.paste("a\r\nb");
    CHECK_THROWS_AS(typing.paste(std::string_view("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", 16)), Error);
    CHECK(shown() == "a\nb^");
}

TEST_CASE("a long line wraps between words, under its own indentation") {
    const std::string_view text = "  aaaa bbbb cccc dddd\nxxxxxxxxxxxxxxxxxxxx";
    const TextLayout layout(text, 16);
    std::string picture;
    for (const TextRow& row : layout.rows())
        picture += std::to_string(row.line) + std::string(row.indent, '.') +
                   std::string(row.range.of(text)) + '\n';
    CHECK(picture == "1  aaaa bbbb cccc \n1....dddd\n2xxxxxxxxxxxxxxxx\n2..xxxx\n");
    CHECK(layout.offset_at(1, 5.2) == text.find("ddd") + 1);
    CHECK(offset_of("ab\nθ→x", 2, 3) == 8);
}

TEST_CASE_FIXTURE(Keyboard, "any run of keys can be undone and redone exactly") {
    constexpr const char* keys[] = {"Left",   "Right",     "Up",     "Down",  "Home", "End",
                                    "PageUp", "Backspace", "Delete", "Enter", "Tab"};
    const std::string start = "shape θ {\n\tCIRCLE [] // a line that is long enough to wrap\n\n}";
    document.reset(start);
    typing.set_page(20, 3);
    Random random(3);
    for (int i = 0; i < 3000; ++i) {
        if (random.chance(0.4))
            typing.type(U"a →{"[random.below(4)]);
        else
            typing.press(
                {keys[random.below(std::size(keys))], {random.chance(0.1), random.chance(0.3)}});
    }
    const std::string end = document.text();
    while (document.can_undo()) document.undo();
    CHECK(document.text() == start);
    while (document.can_redo()) document.redo();
    CHECK(document.text() == end);
}

} // namespace
} // namespace cultivar::ui
