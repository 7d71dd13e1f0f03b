#include "app/cli/command.hpp"
#include "app/cli/console.hpp"
#include "evolve/run/run.hpp"

namespace cultivar::cli {
namespace {

ExitStatus forget(const Arguments& arguments) {
    Run::open(arguments.text("RUN")).forget_taste();
    print_result("The taste model starts afresh");
    return ExitStatus::done;
}

} // namespace

Command run_forget_command() {
    return {.name = "forget",
            .summary = "Reset the taste model",
            .details = "Taste is then learnt from the current generation onward. Ratings and "
                       "favourites stay in the run.",
            .groups = {{"Arguments", {run_argument()}}},
            .examples = {"cultivar run forget garden.cultivar"},
            .run = forget};
}

} // namespace cultivar::cli
