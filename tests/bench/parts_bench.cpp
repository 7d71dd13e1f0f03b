// Whether pictures that are made of others breed about as quickly as those do.
#include "evolve/arrange.hpp"
#include "evolve/run/seeds.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <chrono>

namespace cultivar {
namespace {

double seconds_to_breed_from(std::span<const Individual> parents, std::uint64_t seed) {
    Breeding breeding = breeding_from_seeds(parents, {}, seed);
    for (Cell& cell : breeding.cells) cell.fitness = favourite_fitness;
    const auto start = std::chrono::steady_clock::now();
    benchmark::DoNotOptimize(next_generation(breeding));
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

// A click on two arrangements of a pair of built-in seeds, beside one on the pair itself. The pairs
// take in every language, and the arrangements take turns.
void click_on_arranged_parents(benchmark::State& state) {
    constexpr std::pair<std::string_view, std::string_view> pairs[] = {
        {"dahlia", "fern-plate"},          {"blossom-tree", "silk-flower"},
        {"three-feathers", "koi-pond"},    {"kelp", "nautilus"},
        {"meadow-grass", "signal-flower"}, {"sea-fan", "jellyfish"},
        {"rose-window", "paper-lanterns"}};
    const std::vector<Individual> seeds = built_in_seeds();
    std::vector<double> ratios;
    double plain_seconds = 0, arranged_seconds = 0;
    std::size_t turn = 0;
    for ([[maybe_unused]] auto pass : state) {
        for (const auto& [first, second] : pairs) {
            std::vector<Individual> parts, arranged;
            std::vector<Motif> motifs;
            for (const std::string_view name : {first, second}) {
                const auto seed = std::ranges::find(seeds, name, &Individual::name);
                if (seed == seeds.end()) return state.SkipWithError("a built-in seed is missing");
                parts.push_back(*seed);
                motifs.push_back(best_motif(*seed, seed->name));
            }
            for (; arranged.size() < 2; ++turn) {
                const Arrangement& arrangement = arrangements()[turn % arrangements().size()];
                arranged.push_back({.genome = arrange_motifs(arrangement, motifs, true, turn),
                                    .name = arrangement.name});
                std::swap(motifs[0], motifs[1]);
            }
            const double plain = seconds_to_breed_from(parts, turn),
                         composed = seconds_to_breed_from(arranged, turn);
            ratios.push_back(composed / plain);
            plain_seconds += plain, arranged_seconds += composed;
        }
    }
    state.counters["parts_ms"] = 1e3 * plain_seconds / static_cast<double>(ratios.size());
    state.counters["times_the_time"] = arranged_seconds / plain_seconds;
    state.counters["least"] = std::ranges::min(ratios);
    state.counters["most"] = std::ranges::max(ratios);
}
BENCHMARK(click_on_arranged_parents)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace cultivar
