// Text from books, web pages and word processors, with their typography undone: dashes are `-`,
// quotes are straight, every space is one, and a subscript follows a `_`.
#pragma once

#include "core/text/source.hpp"

#include <vector>

namespace cultivar::lsystem {

class PlainText {
public:
    // `offset` is where `original` starts in the source.
    explicit PlainText(std::string_view original, std::uint32_t offset = 0);

    // Text that the source only implies, all of which has one place.
    PlainText(std::string_view implied, Place place);

    std::string_view view() const { return text_; }

    // `part` is any view into this text.
    Place place_of(std::string_view part) const {
        return {0, offsets_[part.data() - text_.data()]};
    }
    Place whole_place_of(std::string_view part) const { // with its length
        const std::uint32_t start = place_of(part).offset;
        return {0, start, place_of(part.substr(part.size())).offset - start};
    }
    void blank(std::string_view part); // keeps its line breaks

private:
    std::string text_;
    std::vector<std::uint32_t> offsets_; // of each byte, and of the end
};

std::string_view first_character(std::string_view text);
bool is_letter(char c); // ASCII
bool is_digit(char c);

// Takes `start` off the front of `text`, if it is there.
bool skip(std::string_view& text, std::string_view start);

// The parts between separators, which include the empty ones.
std::vector<std::string_view> split(std::string_view text, char separator);

} // namespace cultivar::lsystem
