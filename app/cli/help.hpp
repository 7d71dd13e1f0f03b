// The text of `--help`, laid out for a terminal of 80 columns.
#pragma once

#include "app/cli/command.hpp"

namespace cultivar::cli {

// "-o, --output OUT"
std::string term_for(const Option& option);

// What follows the command's name: " FILE -o OUT [OPTIONS]".
std::string synopsis(const Command& command);

// `typed` is the command's whole name, such as "cultivar run new".
std::string help_text(const Command& command, std::string_view typed);

} // namespace cultivar::cli
