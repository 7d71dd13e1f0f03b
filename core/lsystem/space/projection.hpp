// A figure as its camera sees it: projected, lit, hazed with distance and painted from far to near.
// A flat figure is seen from the front, and keeps the order of its word.
#pragma once

#include "core/growth.hpp"
#include "core/lsystem/space/figure.hpp"
#include "core/lsystem/turtle/turtle.hpp"

namespace cultivar::lsystem {

// The scene has its view.
Drawing project(const Figure& figure, const TurtleSettings& settings, const GrowOptions& options);

} // namespace cultivar::lsystem
