#include "app/cli/command.hpp"
#include "evolve/run/run.hpp"

#include <fmt/core.h>

namespace cultivar::cli {
namespace {

Run::Rating parse_rating(std::string_view text) {
    const std::size_t equals = text.find('=');
    const auto id = parse_whole(text.substr(0, equals));
    const auto fitness = parse_whole(text.substr(equals + 1));
    if (equals == std::string_view::npos || !id || *id > INT64_MAX || !fitness ||
        *fitness > most_stars)
        throw UsageError(
            fmt::format("a rating is an id and a fitness from 0 to {}, such as 7=3, not '{}'",
                        most_stars, text));
    return {static_cast<IndividualId>(*id), static_cast<int>(*fitness)};
}

ExitStatus rate(const Arguments& arguments) {
    std::vector<Run::Rating> ratings;
    for (const std::string& text : arguments.texts("RATING")) ratings.push_back(parse_rating(text));
    Run run = Run::open(arguments.text("RUN"));
    run.rate(run.current(), ratings);
    return ExitStatus::done;
}

} // namespace

Command run_rate_command() {
    return {.name = "rate",
            .summary = "Rate individuals of the current generation",
            .details = fmt::format("A fitness is from 1 to {}; a click in the window gives {}, and "
                                   "0 takes a rating back. If any rating is wrong, none is kept.",
                                   most_stars, favourite_fitness),
            .groups = {{"Arguments",
                        {run_argument(),
                         {.name = "RATING",
                          .help = "ID=FITNESS, with an id from 'run show'",
                          .required = true,
                          .repeats = true}}}},
            .examples = {"cultivar run rate garden.cultivar 3=5 11=3"},
            .run = rate};
}

} // namespace cultivar::cli
