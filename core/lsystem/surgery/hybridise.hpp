// The hybrid of two words, which takes a module from each in turn.
#pragma once

#include "core/lsystem/syntax/tree.hpp"

namespace cultivar::lsystem {

// A turn goes with what follows it. Two branches that meet become one, their hybrid; any other is
// taken whole. The turns with which a word starts are its own direction, which the other word does
// not share, so `-FFF` and `FFF` give stairs. What is left of the longer word comes last.
Word hybridised(const Word& first, const Word& second);

} // namespace cultivar::lsystem
