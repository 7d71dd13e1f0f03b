// Gives a `Turtle3D` grammar settings that it lacks. Once there, they are genes like any other.
#pragma once

#include "evolve/lsystem/survey.hpp"
#include "evolve/operators/vary.hpp"

namespace cultivar::lsystem {

// Sets a variable of the script, adding it after the others if need be. That outdates a survey.
void set_global(Script& script, std::string_view name, Expression value);

// A width that tapers, waviness, tropism and the like.
Outcome add_style(const Survey& survey, const Edit& edit);

// A gradient, and perhaps a ground for it.
Outcome invent_palette(const Survey& survey, const Edit& edit);

// A few of another grammar's inks, as a gradient on its ground.
void borrow_palette(const Survey& survey, std::vector<Paint> inks, const Paint& ground);

} // namespace cultivar::lsystem
