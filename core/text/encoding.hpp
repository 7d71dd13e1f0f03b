// Turns the bytes of a text file, however it was saved, into UTF-8 with `\n` line endings.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace cultivar {

// Takes the first character off UTF-8 that is not empty.
char32_t take_character(std::string_view& text);

// Reads UTF-8, UTF-16 and UTF-32 in either byte order, with or without a byte-order mark. Other
// text is taken for Windows-1252, which extends Latin-1. Binary data gives nothing.
std::optional<std::string> decode_text(std::string_view bytes);

void append_utf8(std::string& text, char32_t code);

} // namespace cultivar
