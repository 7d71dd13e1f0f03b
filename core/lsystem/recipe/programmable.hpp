// The symbols of Roncoroni and Crousse's programmable L-systems. Each stands for ordinary rules,
// which are added to the system; a symbol that has a rule of its own is left alone.
#pragma once

#include "core/lsystem/recipe/clauses.hpp"
#include "core/lsystem/recipe/reading.hpp"

namespace cultivar::lsystem {

// Whether this setting defines a symbol: `grow`, `random`, `sequence` or `?`.
bool defines_symbol(const Clause& clause);

// `systems` are the names of all of the recipe's systems.
void add_programmable_rules(System& system, const std::vector<const Clause*>& definitions,
                            const std::vector<std::string>& systems, const RecipeReading& reading);

} // namespace cultivar::lsystem
