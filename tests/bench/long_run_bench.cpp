// Whether genomes stay tidy and generations quick over a long run. A simulated viewer picks three
// favourites at random for fifty generations, from each three of the built-in seeds in turn.
#include "evolve/run/run.hpp"
#include "evolve/run/seeds.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/sprig.hpp"

#include <benchmark/benchmark.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

namespace cultivar {
namespace {

void breed_at_random(Run& run, int generations, Random& random) {
    for (int i = 0; i < generations; ++i) {
        const Generation generation = run.generation(run.current());
        for (int pick = 0; pick < 3; ++pick)
            run.rate(generation.id,
                     std::vector<Run::Rating>{
                         {random.pick(generation.cells).individual.id, favourite_fitness}});
        run.add_generation(generation.id, next_generation(run.breeding(generation.id)));
    }
}

// Each figure is a grammar's lines over its seed's.
void source_after_fifty_generations(benchmark::State& state) {
    constexpr std::size_t seeds_each = 3;
    const std::vector<Individual> seeds = built_in_seeds();
    std::vector<double> ratios;
    for ([[maybe_unused]] auto pass : state) {
        for (std::size_t first = 0; first + seeds_each <= seeds.size(); first += seeds_each) {
            const ScratchFolder folder;
            Run run =
                Run::create(folder / "a.cultivar", std::span(seeds).subspan(first, seeds_each),
                            {.population = 12}, first);
            Random random(first);
            breed_at_random(run, 50, random);
            for (const Cell& cell : run.generation(run.current()).cells)
                if (const Individual& child = cell.individual; child.seed_lines > 0)
                    ratios.push_back(static_cast<double>(line_count(child.genome)) /
                                     child.seed_lines);
        }
    }
    std::ranges::sort(ratios);
    state.counters["median"] = ratios[ratios.size() / 2];
    state.counters["longest"] = ratios.back();
}
BENCHMARK(source_after_fifty_generations)->Iterations(1)->Unit(benchmark::kSecond);

// Ten whole generations, breeding included, after this many.
void ten_generations_after(benchmark::State& state) {
    const ScratchFolder folder;
    Run run = Run::create(folder / "a.cultivar", built_in_seeds(), {}, 1);
    Random random(1);
    breed_at_random(run, static_cast<int>(state.range(0)), random);
    for ([[maybe_unused]] auto pass : state) breed_at_random(run, 10, random);
}
BENCHMARK(ten_generations_after)
    ->Arg(5)
    ->Arg(500)
    ->Iterations(1)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

double resident_megabytes() {
    std::ifstream pages("/proc/self/statm");
    double mapped = 0, resident = 0;
    pages >> mapped >> resident;
    return resident * static_cast<double>(::sysconf(_SC_PAGESIZE)) / 1e6;
}

// The best of several tries, in processor time.
double milliseconds_to_open(const Run& run) {
    std::clock_t best = CLOCKS_PER_SEC;
    for (int i = 0; i < 20; ++i) {
        const std::clock_t start = std::clock();
        Run::open(run.path());
        best = std::min(best, std::clock() - start);
    }
    return 1e3 * static_cast<double>(best) / CLOCKS_PER_SEC;
}

// All in this process, from one small seed. Run it alone, so that the memory is its own.
void two_thousand_generations(benchmark::State& state) {
    const ScratchFolder folder;
    Diagnostics warnings;
    const Individual sprig = make_seed({"sprig.l2", std::string(sprig_source)}, warnings);
    Run run = Run::create(folder / "a.cultivar", {&sprig, 1}, {.population = 4}, 1);
    state.counters["open_ms_new"] = milliseconds_to_open(run);
    Random random(1);
    for ([[maybe_unused]] auto pass : state) {
        for (int bred = 500; bred <= 2000; bred += 500) {
            breed_at_random(run, 500, random);
            state.counters["MB_at_" + std::to_string(bred)] = resident_megabytes();
        }
    }
    state.counters["open_ms_old"] = milliseconds_to_open(run);
}
BENCHMARK(two_thousand_generations)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace cultivar
