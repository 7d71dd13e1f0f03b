// The whole command line: finds the command, runs it, and turns what it throws into a message.
#pragma once

#include "app/cli/command.hpp"

namespace cultivar::cli {

// The window's command, with all of the others below it.
Command program();

// `words` follow the program's name.
ExitStatus run_program(std::span<const std::string> words);

} // namespace cultivar::cli
