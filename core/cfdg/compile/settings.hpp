// Checks and works out the `CF::` settings.
#pragma once

#include "core/cfdg/compile/globals.hpp"
#include "core/scene/moment.hpp"

namespace cultivar::cfdg {

// Fills in the program's settings. Throws Fault.
void compile_settings(Globals& globals, const Design& design, const Moment* moment);

} // namespace cultivar::cfdg
