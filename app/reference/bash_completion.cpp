#include "app/reference/reference.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cultivar::cli {
namespace {

// Where it offers nothing, the shell offers the names of files.
constexpr std::string_view completion_script = R"script(# Completes cultivar's commands and options.
_cultivar() {{
    local commands options choices
    case "cultivar ${{COMP_WORDS[*]:1:COMP_CWORD-1}} " in
{}    esac
    if [[ -z $choices && $2 == -* ]]; then
        choices=$options
    elif [[ -z $choices && $3 == "${{commands%% *}}" || -z $choices && COMP_CWORD -eq 1 ]]; then
        choices=${{commands#* }}
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$2")
}}
complete -o default -F _cultivar cultivar
)script";

// "auto|cpu|gl" lists words to type, where "N|WxH" only describes them.
bool lists_choices(std::string_view value) {
    return value.find('|') != value.npos &&
           std::ranges::none_of(value, [](char c) { return c >= 'A' && c <= 'Z'; });
}

std::string completion_case(const NamedCommand& named) {
    std::string commands = named.command->name + ' ', options = "--help", choices;
    for (const Command& subcommand : named.command->subcommands) commands += subcommand.name + ' ';
    for (const OptionGroup& group : named.command->groups) {
        for (const Option& option : group.options) {
            if (!option.is_positional()) options += ' ' + option.name;
            if (!lists_choices(option.value)) continue;
            std::string words = option.value;
            std::ranges::replace(words, '|', ' ');
            choices += fmt::format("        [[ $3 != {} ]] || choices='{}'\n", option.name, words);
        }
    }
    return fmt::format("    '{} '*)\n        commands='{}' options='{}'\n{}        ;;\n",
                       named.typed, commands, options, choices);
}

} // namespace

std::string bash_completion(std::span<const NamedCommand> commands) {
    std::string cases; // backwards, so that `run new` is matched before `run`
    for (const NamedCommand& named : commands) cases.insert(0, completion_case(named));
    return fmt::format(completion_script, cases);
}

} // namespace cultivar::cli
