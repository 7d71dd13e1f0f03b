// Draws a turtle's lines and discs as other shapes, one for one.
#pragma once

#include "core/lsystem/turtle/turtle.hpp"

namespace cultivar::lsystem {

// The lines must have their widths by now.
void apply_styles(Drawing& drawing, const TurtleSettings& settings);

} // namespace cultivar::lsystem
