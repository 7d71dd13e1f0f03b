// A step of a run, without the breeding itself, should cost the same however old the run is.
#include "evolve/run/run.hpp"
#include "evolve/run/seeds.hpp"
#include "tests/support/scratch_folder.hpp"

#include <benchmark/benchmark.h>

#include <utility>

namespace cultivar {
namespace {

void rate_and_store_next(Run& run) {
    const GenerationId current = run.current();
    std::vector<Cell> cells = run.breeding(current).cells;
    run.rate(current, std::vector<Run::Rating>{{cells.front().individual.id, favourite_fitness}});
    for (Cell& cell : std::span(cells).subspan(1)) // the first survives, as an elite does
        cell.individual.parents = {std::exchange(cell.individual.id, 0)};
    run.add_generation(current, cells);
}

void run_step_at_generation(benchmark::State& state) {
    const ScratchFolder folder;
    Run run = Run::create(folder / "aged.cultivar", built_in_seeds(), {}, 1);
    for (int generation = 0; generation < state.range(0); ++generation) rate_and_store_next(run);
    while (state.KeepRunning()) {
        Run opened = Run::open(run.path());
        rate_and_store_next(opened);
    }
}
BENCHMARK(run_step_at_generation)->Arg(2)->Arg(2000)->Iterations(10)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace cultivar
