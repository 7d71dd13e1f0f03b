// Makes a whole grammar of the parts that a recipe or a Fractint entry gives.
#pragma once

#include "core/lsystem/syntax/tree.hpp"

namespace cultivar::lsystem {

inline constexpr std::string_view main_system = "Main";

// `statements` are the variables, tables and systems; the one called `main_system` is started.
// A system without a number of steps gets the most at which it stays a pleasant size. Throws Error.
Grammar assemble(std::vector<std::string> comments, std::vector<Statement> statements,
                 const SourceFiles& files);

} // namespace cultivar::lsystem
