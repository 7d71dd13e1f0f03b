// The first entry of a Fractint file, to a syntax tree for `Turtle3D`.
#pragma once

#include "core/lsystem/syntax/tree.hpp"

namespace cultivar::lsystem {

// Throws Error.
Grammar parse_fractint(SourceFiles& files, Diagnostics& warnings);

} // namespace cultivar::lsystem
