// A syntax tree to L2 text. Parsing the text gives the same tree.
#pragma once

#include "core/lsystem/syntax/tree.hpp"

namespace cultivar::lsystem {

std::string print_l2(const Grammar& grammar);

// On one line, without comments.
std::string print_l2(const Expression& expression);
std::string print_l2(const Word& word);

} // namespace cultivar::lsystem
