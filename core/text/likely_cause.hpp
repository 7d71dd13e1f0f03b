// What a word processor or a habit has probably done to a grammar, where it cannot be read.
#pragma once

#include <string_view>

namespace cultivar {

// To go on the end of a message about this place in the text. Empty if nothing is likely.
std::string_view likely_cause(std::string_view text, std::size_t offset);

} // namespace cultivar
