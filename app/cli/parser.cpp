#include "app/cli/parser.hpp"

#include "core/text/strings.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/core.h>

namespace cultivar::cli {
namespace {

std::vector<Option> options_of(const Command& command) {
    std::vector<Option> options;
    for (const OptionGroup& group : command.groups)
        options.insert(options.end(), group.options.begin(), group.options.end());
    return options;
}

// A list of positional arguments is not declared, but gathered from what is left over, because
// CLI11 would take a file named "[a,b]" for the two files "a" and "b".
bool is_list(const Option& option) {
    return option.is_positional() && option.repeats;
}

void declare(CLI::App& parser, const Option& option) {
    const std::string names =
        option.letter ? fmt::format("-{},{}", option.letter, option.name) : option.name;
    if (option.value.empty() && !option.is_positional())
        parser.add_flag(names)->disable_flag_override();
    else if (!is_list(option))
        parser.add_option(names)->expected(1)->take_all()->type_name("value");
}

UsageError unknown_option(const std::string& word, std::span<const Option> options) {
    std::vector<std::string> names{"--help"};
    for (const Option& option : options)
        if (!option.is_positional()) names.push_back(option.name);
    const std::string name = word.substr(0, word.find('='));
    return UsageError(fmt::format("there is no option {}{}", name,
                                  name.starts_with("--") ? suggestion(name, names) : ""));
}

std::vector<std::string> left_over(const CLI::App& parser, std::span<const Option> options) {
    std::vector<std::string> words;
    bool options_ended = false;
    for (const std::string& word : parser.remaining()) {
        if (options_ended || !word.starts_with('-') || word == "-")
            words.push_back(word);
        else if (word == "--")
            options_ended = true;
        else
            throw unknown_option(word, options);
    }
    if (!words.empty() && std::ranges::none_of(options, is_list))
        throw UsageError(fmt::format("'{}' is one argument too many", words.front()));
    return words;
}

void check_given(const Option& option, std::span<const std::string> given) {
    if (given.empty() && option.required) {
        const std::string form =
            option.letter ? fmt::format("-{} {}", option.letter, option.value) : option.name;
        throw UsageError(fmt::format("{} is missing: {}", form, option.help));
    }
    if (std::ranges::count(given, "") > 0)
        throw UsageError(fmt::format("{} cannot be empty", option.name));
}

} // namespace

std::optional<Arguments> parse_arguments(const Command& command,
                                         std::span<const std::string> words) {
    const std::vector<Option> options = options_of(command);
    CLI::App parser;
    parser.allow_extras();
    for (const Option& option : options) declare(parser, option);
    try {
        parser.parse(std::vector<std::string>(words.rbegin(), words.rend()));
    } catch (const CLI::CallForHelp&) {
        return {};
    } catch (const CLI::ParseError& error) {
        throw UsageError(error.what());
    }
    const std::vector<std::string> list = left_over(parser, options);

    Arguments::Values values;
    for (const Option& option : options) {
        const std::vector<std::string>& given =
            is_list(option) ? list : parser.get_option(option.name)->results();
        check_given(option, given);
        if (!given.empty()) values[option.name] = given;
    }
    return Arguments(std::move(values));
}

} // namespace cultivar::cli
