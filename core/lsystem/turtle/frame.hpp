// Chooses what part of a turtle's drawing the picture shows.
#pragma once

#include "core/growth.hpp"

namespace cultivar::lsystem {

// Of all the ink, with a margin.
View fitted_view(const Box& ink, int width, int height);

// Of a line that is given no width, in pixels.
double hairline_width(const View& view);

// Sets the view of a scene that `Turtle2D` drew, and gives its hairlines a width that suits that.
void frame(Scene& scene, const GrowOptions& options, double zoom);

// Only the view.
View view_for(const Scene& scene, const GrowOptions& options, double zoom);

} // namespace cultivar::lsystem
