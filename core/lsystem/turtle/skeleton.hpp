// The skeleton of what either turtle drew: each module that drew hangs from the one that drew last
// before it, on the way from the root.
#pragma once

#include "core/lsystem/turtle/turtle.hpp"
#include "core/scene/skeleton.hpp"

namespace cultivar::lsystem {

// `derivation` and `drawing` must have kept their keys. `raw` is the same word before its
// interpretation rules.
Skeleton skeleton_of(const Drawing& drawing, const Derivation& derivation, const DerivedWord& raw,
                     const Program& program);

} // namespace cultivar::lsystem
