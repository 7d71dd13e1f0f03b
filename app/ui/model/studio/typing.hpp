// What the keyboard does to a document.
#pragma once

#include "app/ui/model/shortcuts.hpp"
#include "app/ui/model/studio/document.hpp"
#include "app/ui/model/studio/text_layout.hpp"

namespace cultivar::ui {

class Typing {
public:
    explicit Typing(Document& document) : document_(document) {}

    // How much of the text is in sight.
    void set_page(int columns, int rows);
    const TextLayout& layout();

    void type(char32_t character);

    // Throws Error if the bytes are not text, or too many.
    void paste(std::string_view bytes);

    // Returns whether the key is one that moves the caret or edits. Undoing and the clipboard are
    // not among them.
    bool press(const Keystroke& stroke);

private:
    std::optional<std::size_t> destination(const Keystroke& stroke);
    std::size_t rows_away(int rows);
    void erase(bool backwards, bool word);
    void break_line();
    void shift_lines(bool outwards);

    Document& document_;
    int columns_ = 80, rows_ = 24;
    std::optional<TextLayout> layout_;
    std::uint64_t laid_out_ = 0; // the document's revision

    // Moving up and down keeps to a column, through any shorter rows between.
    int goal_column_ = 0;
    std::optional<std::size_t> goal_caret_;
};

// The name, number or run of spaces at an offset, or else its one character.
TextRange word_at(std::string_view text, std::size_t offset);

} // namespace cultivar::ui
