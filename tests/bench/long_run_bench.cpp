// Whether genomes stay tidy and generations quick over a long run. A simulated viewer picks three
// favourites at random for fifty generations, from each three of the built-in seeds in turn.
#include "evolve/run/run.hpp"
#include "evolve/run/seeds.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/sprig.hpp"

#include <benchmark/benchmark.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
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

double lines_of(const Individual& individual) {
    return static_cast<double>(std::ranges::count(individual.genome.text, '\n'));
}

// Each figure is a grammar's lines over those of its run's longest founder.
void source_after_fifty_generations(benchmark::State& state) {
    constexpr std::size_t seeds_each = 3;
    const std::vector<Individual> seeds = built_in_seeds();
    std::vector<double> ratios;
    for ([[maybe_unused]] auto pass : state) {
        for (std::size_t first = 0; first + seeds_each <= seeds.size(); first += seeds_each) {
            const ScratchFolder folder;
            const auto founders = std::span(seeds).subspan(first, seeds_each);
            const double longest = lines_of(*std::ranges::max_element(founders, {}, lines_of));
            Run run = Run::create(folder / "a.cultivar", founders, {.population = 12}, first);
            Random random(first);
            breed_at_random(run, 50, random);
            for (const Cell& cell : run.generation(run.current()).cells)
                ratios.push_back(lines_of(cell.individual) / longest);
        }
    }
    std::ranges::sort(ratios);
    state.counters["median"] = ratios[ratios.size() / 2];
    state.counters["longest"] = ratios.back();
}
BENCHMARK(source_after_fifty_generations)->Iterations(1)->Unit(benchmark::kSecond);

double seconds_of_a_click(Run& run, Random& random) {
    const auto start = std::chrono::steady_clock::now();
    breed_at_random(run, 1, random);
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

// Whole clicks, breeding included, in generations 501 to 510 beside 6 to 15. One run says little,
// since its few families may be cheap or costly. Young and old take turns, as the machine's speed
// drifts.
void old_run_beside_young(benchmark::State& state) {
    constexpr int runs = 6, clicks = 10;
    std::vector<double> ratios;
    double young_seconds = 0, old_seconds = 0;
    for ([[maybe_unused]] auto pass : state) {
        for (std::uint64_t seed = 1; seed <= runs; ++seed) {
            const ScratchFolder folder;
            Run young = Run::create(folder / "young.cultivar", built_in_seeds(), {}, seed);
            Run old = Run::create(folder / "old.cultivar", built_in_seeds(), {}, seed);
            Random young_viewer(seed), old_viewer(seed);
            breed_at_random(young, 5, young_viewer);
            breed_at_random(old, 500, old_viewer);
            double early = 0, late = 0;
            for (int i = 0; i < clicks; ++i) {
                early += seconds_of_a_click(young, young_viewer);
                late += seconds_of_a_click(old, old_viewer);
            }
            ratios.push_back(late / early);
            young_seconds += early, old_seconds += late;
        }
    }
    state.counters["young_ms"] = 1e3 * young_seconds / (runs * clicks);
    state.counters["times_the_time"] = old_seconds / young_seconds;
    state.counters["least"] = std::ranges::min(ratios);
    state.counters["most"] = std::ranges::max(ratios);
}
BENCHMARK(old_run_beside_young)->Iterations(1)->Unit(benchmark::kSecond);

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
