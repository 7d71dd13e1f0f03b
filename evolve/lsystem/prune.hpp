// Removes the systems, rules and variables that breeding has left with no use.
#pragma once

#include "core/lsystem/syntax/tree.hpp"

#include <unordered_set>

namespace cultivar::lsystem {

// Each is `System`, `System.Symbol/arity` or `$variable`.
using Labels = std::unordered_set<std::string>;

Labels unused_in(const Grammar& grammar);

// What was already unused in the mother is her author's, so it is `kept`. The picture does not
// change.
void prune(Grammar& child, Labels kept);

} // namespace cultivar::lsystem
