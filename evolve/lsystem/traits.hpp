// What operators ask of a surveyed grammar, and how they name its parts in their sentences.
#pragma once

#include "evolve/lsystem/survey.hpp"

namespace cultivar::lsystem {

// Whether a variable is assigned outside every system.
bool is_set(const Survey& survey, std::string_view variable);

// Whether a gene's whole argument, which had this estimate, is still about as large. A random
// wobble that averaged zero must still do so.
bool keeps_scale(const Gene& gene, double before, const Survey& survey);

// Whether anything is left to chance. A little chance turns an orderly figure to scribble.
bool has_chance(const Survey& survey);

// "spread" for a variable's value; else where it stands, such as "angle in branch".
std::string subject_of(const Gene& gene);

// A rule's symbol, or its system's name where the symbol is only a letter or two.
std::string place_name(const Context& context);

} // namespace cultivar::lsystem
