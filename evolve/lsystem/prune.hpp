// Removes the systems, rules and variables that breeding has left with no use.
#pragma once

#include "core/lsystem/syntax/tree.hpp"

namespace cultivar::lsystem {

// What was already unused in `mother` is her author's, and stays. The picture does not change.
void prune(Grammar& child, const Grammar& mother);

} // namespace cultivar::lsystem
