#include "app/cli/console.hpp"
#include "app/cli/growth_options.hpp"
#include "core/language.hpp"

#include <fmt/core.h>

namespace cultivar::cli {
namespace {

ExitStatus derive(const Arguments& arguments) {
    const GrowOptions options = read_grow_options(arguments);
    const Source source = read_grammar(arguments);
    const Language& language = language_of(source);
    if (!language.derive)
        throw Error(fmt::format("a {} grammar has no word to print; try 'render'", language.title),
                    source.name);
    GrowthReport report;
    print_result(language.derive(source, options, arguments.has("--raw"), report));
    return conclude(report, arguments);
}

} // namespace

Command derive_command() {
    return {
        .name = "derive",
        .summary = "Print the word that an L-system grows",
        .details = "Modules have one space between them and none inside, and numbers are in the "
                   "shortest form that reads back: F(0.1,2) [ L(30) A ]",
        .groups = {{"Arguments",
                    {grammar_argument(),
                     {"--raw", "", "print the word before interpretation rules"}}},
                   grammar_options(),
                   limit_options()},
        .examples = {"cultivar derive tree.l2 --steps 2", "cultivar derive tree.l2 --raw | wc -w"},
        .run = derive};
}

} // namespace cultivar::cli
