// A recipe's symbols and the names that they have in the tree, which are L2's. A sign has the
// turtle's name for it, so `+` is `L`; a letter keeps its own, but `L` is `L_`; `F_{left}` is
// `F_left`; the digit `0` is `d0`; and any other character goes by its code, as `u00F1` for `ñ`.
// A longer name, as a graft from L2 brings, is spelt `«Petal»`.
#pragma once

#include <string>
#include <string_view>

namespace cultivar::lsystem {

// Takes one symbol, with its subscript, off the front of `text`, and gives its name.
std::string take_symbol(std::string_view& text);

std::string symbol_named(std::string_view spelling);

// A system is called by its symbol, or by a longer name.
std::string system_named(std::string_view spelling);

// For a character that is to mean nothing to the turtle.
std::string inert_symbol(std::string_view character);

std::string recipe_spelling(std::string_view symbol);

} // namespace cultivar::lsystem
