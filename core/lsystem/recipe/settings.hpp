// Turns the settings of a recipe that hold for all of it into variables and tables.
#pragma once

#include "core/lsystem/recipe/clauses.hpp"
#include "core/lsystem/recipe/reading.hpp"

namespace cultivar::lsystem {

// None if the key is of another kind. `pixels` is what the lines after a picture's hold.
std::vector<Statement> read_setting(const Clause& clause, std::string_view pixels,
                                    const RecipeReading& reading);

// The parts between spaces or commas that are outside parentheses.
std::vector<std::string_view> listed_in(std::string_view text);

// The name that `#define`, `data` or `picture` gives. Empty if it is no name.
std::string name_given_by(const Clause& clause);

} // namespace cultivar::lsystem
