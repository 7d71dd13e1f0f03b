// The Lineage view's model in a young run and an old one. Reading and laying out happen once for
// each change, in the background; finding what is in sight happens in every frame.
#include "app/ui/model/lineage/family_tree.hpp"
#include "evolve/run/run.hpp"
#include "evolve/run/seeds.hpp"
#include "tests/support/scratch_folder.hpp"

#include <benchmark/benchmark.h>

#include <map>

namespace cultivar::ui {
namespace {

// Three of each generation are parents, and every tenth starts a branch from five before.
Run run_of(const std::filesystem::path& path, std::int64_t individuals) {
    Run run = Run::create(path, built_in_seeds(), {.plain = true}, 1);
    for (GenerationId last = run.current(); last * 24 < individuals;) {
        const GenerationId parent = last % 10 == 0 ? last - 5 : last;
        const std::vector<Cell> parents = run.generation(parent).cells;
        std::vector<Cell> cells = parents;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            cells[i].individual.id = 0;
            cells[i].individual.parents = {parents[i % 3 * 7].individual.id};
        }
        last = run.add_generation(parent, cells);
    }
    return run;
}

const Run& run_for(const benchmark::State& state) {
    static const ScratchFolder folder;
    static std::map<std::int64_t, Run> runs;
    const std::int64_t size = state.range(0);
    if (!runs.contains(size)) runs.emplace(size, run_of(folder / std::to_string(size), size));
    return runs.at(size);
}

void lineage_read_and_lay_out(benchmark::State& state) {
    const Run& run = run_for(state);
    while (state.KeepRunning()) benchmark::DoNotOptimize(FamilyTree(run.pedigree()));
}

void lineage_select(benchmark::State& state) {
    const FamilyTree tree(run_for(state).pedigree());
    while (state.KeepRunning()) benchmark::DoNotOptimize(tree.ancestry(tree.nodes().size() - 1));
}

void lineage_frame(benchmark::State& state) {
    const FamilyTree tree(run_for(state).pedigree());
    const Rect view = tree.cards()[tree.cards().size() / 2].area.centred(1920, 800);
    std::size_t pictures = 0;
    while (state.KeepRunning()) {
        pictures = 0;
        for (const std::size_t card : tree.cards_in(view))
            for (std::size_t i = tree.cards()[card].first; i < tree.cards()[card].end; ++i)
                pictures += tree.nodes()[i].area.overlaps(view);
        benchmark::DoNotOptimize(pictures);
    }
    state.counters["in_sight"] = static_cast<double>(pictures);
}

BENCHMARK(lineage_read_and_lay_out)->Arg(1000)->Arg(10'000)->Unit(benchmark::kMillisecond);
BENCHMARK(lineage_select)->Arg(1000)->Arg(10'000)->Unit(benchmark::kMicrosecond);
BENCHMARK(lineage_frame)->Arg(1000)->Arg(10'000)->Unit(benchmark::kMicrosecond);

} // namespace
} // namespace cultivar::ui
