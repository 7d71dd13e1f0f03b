#include "app/ui/model/studio/typing.hpp"

#include "core/text/encoding.hpp"
#include "core/text/source.hpp"

#include <algorithm>

namespace cultivar::ui {
namespace {

bool is_in_word(char byte) {
    const auto c = static_cast<unsigned char>(byte);
    return c >= 0x80 || std::isalnum(c) || c == '_' || c == '$' || c == '.';
}

std::size_t word_before(std::string_view text, std::size_t offset) {
    while (offset > 0 && text[offset - 1] == ' ') --offset;
    return offset == 0 ? 0 : word_at(text, offset - 1).from;
}

std::size_t word_after(std::string_view text, std::size_t offset) {
    while (offset < text.size() && text[offset] == ' ') ++offset;
    return word_at(text, offset).to;
}

// Where the line's indentation ends.
std::size_t first_word(std::string_view text, TextRange line) {
    return std::min(text.find_first_not_of(" \t", line.from), line.to);
}

} // namespace

TextRange word_at(std::string_view text, std::size_t offset) {
    if (offset >= text.size()) return {text.size(), text.size()};
    const auto belongs = [&](char byte) {
        return text[offset] == ' ' ? byte == ' ' : is_in_word(text[offset]) && is_in_word(byte);
    };
    TextRange word{offset, offset + 1};
    while (word.from > 0 && belongs(text[word.from - 1])) --word.from;
    while (word.to < text.size() && belongs(text[word.to])) ++word.to;
    return word;
}

void Typing::set_page(int columns, int rows) {
    if (columns != columns_) layout_.reset();
    columns_ = columns;
    rows_ = std::max(rows, 2);
}

const TextLayout& Typing::layout() {
    if (!layout_ || laid_out_ != document_.revision()) {
        laid_out_ = document_.revision();
        return layout_.emplace(document_.text(), columns_);
    }
    return *layout_;
}

void Typing::type(char32_t character) {
    if (character < ' ' || character == 0x7f) return;
    std::string bytes;
    append_utf8(bytes, character);
    if (character == ' ') document_.end_flow();
    document_.replace(document_.selection().range(), bytes, Undoing::flowing);
}

void Typing::paste(std::string_view bytes) {
    if (!bytes.empty())
        document_.replace(document_.selection().range(), decode_source("pasted", bytes).text);
}

bool Typing::press(const Keystroke& stroke) {
    const auto [ctrl, shift, alt] = stroke.modifiers;
    if (alt) return false;
    if (const std::optional<std::size_t> caret = destination(stroke))
        document_.select({shift ? document_.selection().anchor : *caret, *caret});
    else if (stroke.key == "Backspace" || stroke.key == "Delete")
        erase(stroke.key == "Backspace", ctrl);
    else if (stroke.key == "Enter" && !ctrl)
        break_line();
    else if (stroke.key == "Tab" && !ctrl)
        shift_lines(shift);
    else if (stroke.key == "A" && ctrl)
        document_.select({0, document_.text().size()});
    else
        return false;
    return true;
}

std::optional<std::size_t> Typing::destination(const Keystroke& stroke) {
    const std::string_view text = document_.text(), key = stroke.key;
    const std::size_t caret = document_.selection().caret;
    const TextRange selected = document_.selection().range();
    const bool ctrl = stroke.modifiers.ctrl;
    const bool collapses = !selected.empty() && !stroke.modifiers.shift;
    if (key == "Left")
        return collapses ? selected.from : (ctrl ? word_before : character_before)(text, caret);
    if (key == "Right")
        return collapses ? selected.to : (ctrl ? word_after : character_after)(text, caret);
    if (key == "Up" || key == "Down") return rows_away(key == "Up" ? -1 : 1);
    if (key == "PageUp" || key == "PageDown")
        return rows_away(key == "PageUp" ? 1 - rows_ : rows_ - 1);
    if (key == "End") return ctrl ? text.size() : line_at(text, caret).to;
    if (key != "Home") return std::nullopt;
    const TextRange line = line_at(text, caret);
    return ctrl ? 0 : caret == first_word(text, line) ? line.from : first_word(text, line);
}

std::size_t Typing::rows_away(int rows) {
    const std::size_t caret = document_.selection().caret, row = layout().row_of(caret);
    if (goal_caret_ != caret) goal_column_ = layout().column_of(row, caret);
    return goal_caret_.emplace(
        layout().offset_at(static_cast<std::ptrdiff_t>(row) + rows, goal_column_));
}

void Typing::erase(bool backwards, bool word) {
    const std::string_view text = document_.text();
    TextRange range = document_.selection().range();
    if (range.empty() && backwards)
        range.from = (word ? word_before : character_before)(text, range.from);
    else if (range.empty())
        range.to = (word ? word_after : character_after)(text, range.to);
    document_.replace(range, "", Undoing::flowing);
}

void Typing::break_line() {
    const std::string_view text = document_.text();
    const TextRange selected = document_.selection().range();
    const TextRange before{line_at(text, selected.from).from, selected.from};
    std::string fresh = "\n";
    fresh += TextRange{before.from, first_word(text, before)}.of(text);
    if (before.of(text).ends_with('{')) fresh.append(indent_columns, ' ');
    document_.replace(selected, fresh);
}

void Typing::shift_lines(bool outwards) {
    const std::string_view text = document_.text();
    const std::string indent(indent_columns, ' ');
    const TextRange selected = document_.selection().range();
    if (!outwards && selected.of(text).find('\n') == text.npos)
        return document_.replace(selected, indent);

    const TextRange lines{line_at(text, selected.from).from,
                          line_at(text, selected.to - (selected.empty() ? 0 : 1)).to};
    std::string shifted;
    for (std::size_t at = lines.from; at < lines.to;) {
        const TextRange line = line_at(text, at);
        const std::size_t most = text[at] == '\t' ? 1 : indent.size();
        if (outwards) at = std::min(first_word(text, line), at + most);
        if (!outwards && !line.empty()) shifted += indent;
        shifted += TextRange{at, std::min(line.to + 1, lines.to)}.of(text);
        at = line.to + 1;
    }
    document_.replace(lines, shifted);
    if (!selected.empty()) document_.select({lines.from, lines.from + shifted.size()});
}

} // namespace cultivar::ui
