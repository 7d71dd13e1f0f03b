#include "app/cli/help.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cultivar::cli {
namespace {

constexpr std::size_t line_width = 80;
constexpr std::size_t help_column = 25;

// Continues `line` with the words of `text`, on as many lines as they need.
std::string wrapped(std::string line, std::string_view text) {
    const std::size_t indent = line.size();
    std::string lines;
    while (!text.empty()) {
        const std::string_view word = text.substr(0, text.find(' '));
        text.remove_prefix(std::min(word.size() + 1, text.size()));
        if (line.size() > indent && line.size() + 1 + word.size() > line_width) {
            lines += line + '\n';
            line.assign(indent, ' ');
        }
        if (line.size() > indent) line += ' ';
        line += word;
    }
    return lines + line + '\n';
}

std::string row(std::string_view term, std::string_view help) {
    const std::string start = fmt::format("  {:{}}", term, help_column - 2);
    if (start.ends_with("  ")) return wrapped(start, help);
    return fmt::format("  {}\n", term) + wrapped(std::string(help_column, ' '), help);
}

std::string command_rows(const Command& command, const std::string& prefix) {
    std::string rows;
    for (const Command& subcommand : command.subcommands) {
        if (subcommand.run) rows += row(prefix + subcommand.name, subcommand.summary);
        rows += command_rows(subcommand, prefix + subcommand.name + ' ');
    }
    return rows;
}

} // namespace

std::string term_for(const Option& option) {
    if (option.is_positional()) return option.name + (option.repeats ? "..." : "");
    return (option.letter ? fmt::format("-{}, ", option.letter) : "") + option.name +
           (option.value.empty() ? "" : " " + option.value);
}

std::string synopsis(const Command& command) {
    std::string text;
    bool has_more = false;
    for (const OptionGroup& group : command.groups) {
        for (const Option& option : group.options) {
            if (option.is_positional())
                text += option.required ? " " + term_for(option) : " [" + term_for(option) + "]";
            else if (option.required && option.letter)
                text += fmt::format(" -{} {}", option.letter, option.value);
            else if (option.required)
                text += " " + term_for(option);
            else
                has_more = true;
        }
    }
    return text + (has_more ? " [OPTIONS]" : "");
}

std::string help_text(const Command& command, std::string_view typed) {
    std::string text = command.summary + ".\n\nUsage:\n";
    if (command.run) text += fmt::format("  {}{}\n", typed, synopsis(command));
    if (!command.subcommands.empty()) text += fmt::format("  {} COMMAND [--help] ...\n", typed);
    text += '\n' + wrapped("", command.details);
    if (!command.subcommands.empty()) text += "\nCommands:\n" + command_rows(command, "");
    for (const OptionGroup& group : command.groups) {
        text += '\n' + group.title + ":\n";
        for (const Option& option : group.options) text += row(term_for(option), option.help);
    }
    text += "\nExamples:\n";
    for (const std::string& example : command.examples) text += "  " + example + '\n';
    return text;
}

} // namespace cultivar::cli
