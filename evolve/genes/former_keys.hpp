// The first release named a recipe's numbers by the words around them, where genes are now named by
// the syntax tree. Saved work still has pins with those keys.
#pragma once

#include "core/text/source.hpp"

#include <string>
#include <vector>

namespace cultivar {

// Replaces each pin that is no gene's key by the key of the gene that holds what it once named.
std::vector<std::string> with_present_keys(std::vector<std::string> pins, const Source& source);

} // namespace cultivar
