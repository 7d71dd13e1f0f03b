// Decides what the clauses of a recipe are that could be several things: a bare line may be a
// title, the axiom, the rest of a long rule, or a comment after a `;`.
#pragma once

#include "core/lsystem/recipe/clauses.hpp"
#include "core/lsystem/recipe/reading.hpp"

namespace cultivar::lsystem {

// Leaves only settings and rules. Throws Error for a line that can be nothing.
void settle_clauses(Clauses& clauses, const RecipeReading& reading);

} // namespace cultivar::lsystem
