// L2 text to a syntax tree.
#pragma once

#include "core/lsystem/syntax/tree.hpp"

namespace cultivar::lsystem {

// Parses the first of `files`, and adds to them whatever it includes. Throws Error.
Grammar parse_l2(SourceFiles& files);

} // namespace cultivar::lsystem
