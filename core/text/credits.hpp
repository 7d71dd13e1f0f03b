// When part of one grammar goes into another, its author's credit goes with it.
#pragma once

#include <string_view>

namespace cultivar {

// Whether a comment names an author, a source or a licence.
bool is_credit(std::string_view comment);

} // namespace cultivar
