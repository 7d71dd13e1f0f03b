// What a package installs about the command line, written from the same table as the help.
#pragma once

#include "app/cli/command.hpp"

namespace cultivar::cli {

struct NamedCommand {
    std::string typed; // "cultivar run new"
    const Command* command;
};

// The program itself comes first.
std::string man_page(std::span<const NamedCommand> commands);
std::string bash_completion(std::span<const NamedCommand> commands);

} // namespace cultivar::cli
