#include "app/ui/model/studio/text_layout.hpp"

#include "core/text/strings.hpp"

#include <algorithm>

namespace cultivar::ui {

int columns_of(char byte) {
    return byte == '\t' ? indent_columns : is_continuation_byte(byte) ? 0 : 1;
}

TextLayout::TextLayout(std::string_view text, int columns) : text_(text) {
    constexpr int fewest_columns = 4 * indent_columns;
    int number = 0;
    for (std::size_t from = 0, to = 0; from <= text.size(); from = to + 1) {
        to = std::min(text.find('\n', from), text.size());
        add_line({from, to}, ++number, std::max(columns, fewest_columns));
    }
}

void TextLayout::add_line(TextRange line, int number, int columns) {
    int margin = 0;
    std::size_t words = line.from;
    for (; words < line.to && text_[words] <= ' ' && text_[words] > 0; ++words)
        margin += columns_of(text_[words]);

    for (TextRow row{{line.from, line.from}, 0, number};;) {
        std::size_t gap = 0, end = row.range.from;
        for (int used = row.indent; end < line.to; ++end) {
            used += columns_of(text_[end]);
            if (text_[end] == ' ' && end > words && used <= columns + 1) gap = end + 1;
            if (used > columns) break;
        }
        row.range.to = end < line.to && gap > 0 ? gap : end;
        rows_.push_back(row);
        if (row.range.to == line.to) return;
        row = {{row.range.to, row.range.to}, std::min(margin + 2, columns / 2), number, false};
    }
}

std::size_t TextLayout::row_of(std::size_t offset) const {
    const auto start = [](const TextRow& row) { return row.range.from; };
    return std::ranges::upper_bound(rows_, offset, {}, start) - rows_.begin() - 1;
}

int TextLayout::column_of(std::size_t row, std::size_t offset) const {
    const TextRange range = rows_[row].range;
    int column = rows_[row].indent;
    for (std::size_t at = range.from; at < std::min(offset, range.to); ++at)
        column += columns_of(text_[at]);
    return column;
}

std::size_t TextLayout::offset_at(std::ptrdiff_t row, double column) const {
    if (row < 0) return 0;
    if (row >= std::ssize(rows_)) return text_.size();
    const TextRange range = rows_[row].range;
    // The very end of a wrapped row is the start of the next.
    const bool wraps = row + 1 < std::ssize(rows_) && !rows_[row + 1].starts_line;
    const std::size_t last = wraps ? character_before(text_, range.to) : range.to;
    std::size_t at = range.from;
    for (int here = rows_[row].indent; at < last; at = character_after(text_, at)) {
        const int width = columns_of(text_[at]);
        if (column < here + width / 2.0) break;
        here += width;
    }
    return at;
}

TextRange line_at(std::string_view text, std::size_t offset) {
    return {text.substr(0, offset).rfind('\n') + 1, std::min(text.find('\n', offset), text.size())};
}

std::size_t offset_of(std::string_view text, int line, int character) {
    std::size_t at = 0;
    for (; line > 1 && at < text.size(); --line)
        at = std::min(text.find('\n', at), text.size() - 1) + 1;
    for (; character > 1 && at < text.size() && text[at] != '\n'; --character)
        at = character_after(text, at);
    return at;
}

std::size_t character_before(std::string_view text, std::size_t offset) {
    while (offset > 0 && is_continuation_byte(text[--offset])) {
    }
    return offset;
}

std::size_t character_after(std::string_view text, std::size_t offset) {
    while (offset < text.size() && ++offset < text.size() && is_continuation_byte(text[offset])) {
    }
    return offset;
}

} // namespace cultivar::ui
