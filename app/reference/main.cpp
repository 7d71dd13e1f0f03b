// write_reference MAN_PAGE BASH_COMPLETION, which the build runs.
#include "app/cli/program.hpp"
#include "app/reference/reference.hpp"
#include "core/platform/platform.hpp"

namespace cultivar::cli {
namespace {

void list_commands(const Command& command, const std::string& typed,
                   std::vector<NamedCommand>& commands) {
    commands.push_back({typed, &command});
    for (const Command& subcommand : command.subcommands)
        list_commands(subcommand, typed + ' ' + subcommand.name, commands);
}

} // namespace
} // namespace cultivar::cli

int main(int argc, char** argv) {
    using namespace cultivar::cli;
    if (argc != 3) return static_cast<int>(ExitStatus::bad_usage);
    const Command top = program();
    std::vector<NamedCommand> commands;
    list_commands(top, top.name, commands);
    cultivar::write_file(argv[1], man_page(commands));
    cultivar::write_file(argv[2], bash_completion(commands));
}
