// A syntax tree to a recipe that draws the same picture. The tree's main system must use
// `Turtle3D`.
#pragma once

#include "core/lsystem/syntax/tree.hpp"

namespace cultivar::lsystem {

std::string print_recipe(const Grammar& grammar);

} // namespace cultivar::lsystem
