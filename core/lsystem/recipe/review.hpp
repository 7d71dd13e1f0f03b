// Warns of what in a recipe has no effect: rules that never fire and characters that mean nothing.
#pragma once

#include "core/lsystem/recipe/reading.hpp"

namespace cultivar::lsystem {

void review_recipe(const std::vector<const System*>& systems, const RecipeReading& reading);

} // namespace cultivar::lsystem
