// A picture to breed toward.
#pragma once

#include "evolve/breeding.hpp"

namespace cultivar {

// Likeness to a picture, up to 1. A drawing without colour is taken for a sketch: it asks for its
// silhouette alone, wherever on the page it was drawn.
Liking likeness_to(const Image& target);

} // namespace cultivar
