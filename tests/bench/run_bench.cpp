// A step of a run, without the breeding itself, should cost the same however old the run is. Its
// first grid should cost no more than in step with the size of its grammars.
#include "evolve/run/run.hpp"
#include "evolve/run/seeds.hpp"
#include "tests/support/scratch_folder.hpp"

#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include <chrono>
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

double seconds_to_start_from_chain(int shapes) {
    std::string text = "startshape S0\n";
    for (int i = 0; i < shapes; ++i)
        text += fmt::format("shape S{} {{ CIRCLE [] S{} [x 1 r 3 s 0.999] }}\n", i, i + 1);
    text += fmt::format("shape S{} {{ CIRCLE [] }}\n", shapes);
    Diagnostics warnings;
    const Individual seed{.genome = make_genome({"chain.cfdg", text, {}}, warnings)};
    const ScratchFolder folder;
    const auto start = std::chrono::steady_clock::now();
    Run::create(folder / "chain.cultivar", std::vector{seed}, {}, 1);
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

void ten_times_the_grammar(benchmark::State& state) {
    for ([[maybe_unused]] auto pass : state)
        state.counters["ratio"] =
            seconds_to_start_from_chain(2000) / seconds_to_start_from_chain(200);
}
BENCHMARK(ten_times_the_grammar)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace cultivar
