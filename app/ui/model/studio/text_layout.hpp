// Breaks text into rows of a fixed-width font. A long line wraps between words, and goes on a
// little to the right of where it began.
#pragma once

#include "core/text/text_range.hpp"

#include <span>
#include <vector>

namespace cultivar::ui {

inline constexpr int indent_columns = 4; // and the width of a tab

struct TextRow {
    TextRange range; // without the line's end
    int indent = 0;  // empty columns before it
    int line = 1;
    bool starts_line = true;
};

// How many columns the character that starts with this byte takes: none for any other byte.
int columns_of(char byte);

// The text must outlive its layout, unchanged.
class TextLayout {
public:
    TextLayout(std::string_view text, int columns);

    // There is always at least one.
    std::span<const TextRow> rows() const { return rows_; }

    std::size_t row_of(std::size_t offset) const;

    // In the given row, to which the offset is confined.
    int column_of(std::size_t row, std::size_t offset) const;

    // The nearest place for the caret. Beyond the first or last row, it is the text's start or end.
    std::size_t offset_at(std::ptrdiff_t row, double column) const;

private:
    void add_line(TextRange line, int number, int columns);

    std::string_view text_;
    std::vector<TextRow> rows_;
};

// The line around an offset, without its end.
TextRange line_at(std::string_view text, std::size_t offset);

// From a diagnostic's line and character, which count from 1.
std::size_t offset_of(std::string_view text, int line, int character);

// The edges of the characters on either side. They stop at the ends of the text.
std::size_t character_before(std::string_view text, std::size_t offset);
std::size_t character_after(std::string_view text, std::size_t offset);

} // namespace cultivar::ui
