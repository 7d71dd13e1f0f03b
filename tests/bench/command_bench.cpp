// Whole commands, from start to exit: beside Context Free's `cfdg`, on one thread and on two, and
// as the work grows. Every figure is a ratio of runs made side by side, and unless it says
// otherwise each run is the best of a few.
#include "core/platform/platform.hpp"
#include "evolve/run/run.hpp"
#include "evolve/run/seeds.hpp"
#include "tests/bench/bench_files.hpp"
#include "tests/support/scratch_folder.hpp"

#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <cmath>

namespace cultivar {
namespace {

namespace fs = std::filesystem;

constexpr const char* thicket = R"(startshape A [sat 0.8 b 0.4]
    shape A
    rule 30 { CIRCLE [] A [y 0.5 r 3 s 0.99 h 0.3] }
    rule { A [r 50 s 0.95 b 0.05] A [r -50 s 0.95 flip 90] })";

struct Cost {
    double seconds = HUGE_VAL, megabytes = 0;
};

std::string quoted(const fs::path& path) {
    std::string text = "'";
    for (const char c : path.string()) text += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return text + "'";
}

class Bench {
public:
    Bench() { overhead_ = cost_of("true").seconds; }

    Cost cost_of(const std::string& command, int runs = 5) const {
        const std::string line =
            fmt::format("cd {} && exec /usr/bin/time -f %M -o memory {} >/dev/null",
                        quoted(folder.path()), command);
        Cost best;
        for (int run = 0; run < runs; ++run) {
            fs::remove(folder / "out.png"); // or this run would pay for deleting the last one's
            const auto start = std::chrono::steady_clock::now();
            if (std::system(line.c_str()) != 0) throw Error("this failed: " + command);
            const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
            best = {std::min(best.seconds, taken.count()),
                    std::stod(read_file(folder / "memory")) / 1024};
        }
        best.seconds -= overhead_;
        return best;
    }

    Cost ours(const std::string& arguments, int runs = 5) const {
        return cost_of(quoted(CULTIVAR_PROGRAM) + " " + arguments, runs);
    }

    Cost render(const fs::path& design, int size, std::string_view more = "", int runs = 5) const {
        return ours(fmt::format("render {} -o out.png --size {} {}", quoted(design), size, more),
                    runs);
    }

    // Without the time that it takes to load its libraries.
    Cost context_free(const fs::path& design, int size, int runs) const {
        const auto draw = [&](const fs::path& file, int pixels, int times) {
            return cost_of(fmt::format("cfdg -q -v 1 -s {} {} out.png", pixels, quoted(file)),
                           times);
        };
        static const double start_up =
            draw(folder.write("empty.cfdg", "startshape SQUARE"), 16, 10).seconds;
        Cost cost = draw(design, size, runs);
        cost.seconds -= start_up;
        return cost;
    }

    ScratchFolder folder;

private:
    double overhead_ = 0; // of the shell and of `time`
};

double shapes_at(const fs::path& design, int size) {
    const Source source = read_source(design);
    return static_cast<double>(language_of(source).grow(source, {size, size}).scene.shapes.size());
}

// Sets the smallest shape of the thicket so that it has about this many.
fs::path thicket_of(double shapes, int size, const Bench& bench) {
    const auto write = [&](double least) {
        return bench.folder.write(fmt::format("thicket-{}.cfdg", shapes),
                                  fmt::format("{}\nCF::MinimumSize = {:f}\n", thicket, least));
    };
    constexpr double dimension = 2.5; // of the thicket, roughly
    double least = size / 500.0;
    for (int round = 0; round < 4; ++round)
        least *= std::pow(shapes_at(write(least), size) / shapes, 1 / dimension);
    return write(least);
}

std::vector<fs::path> heavy_designs(const Bench& bench) {
    std::vector<fs::path> designs = bench_files(".cfdg");
    for (fs::path& design : designs) design = fs::absolute(design);
    if (designs.empty()) designs.push_back(thicket_of(1e6, 2000, bench));
    return designs;
}

// Geometric means over the designs, at 2000 px. A virtual machine's cores differ in speed, and
// drift. So the runs take turns, and one thread's speed is the mean of its speeds on each of the
// two cores.
void two_threads_beside_one(benchmark::State& state) {
    constexpr std::size_t turns = 15;
    const Bench bench;
    const std::vector<fs::path> designs = heavy_designs(bench);
    const double pinning = bench.cost_of("taskset -c 0,1 true").seconds;
    double median_logs = 0, best_logs = 0;
    for ([[maybe_unused]] auto pass : state) {
        for (const fs::path& design : designs) {
            const auto seconds_on = [&](std::string_view cores, int threads) {
                const std::string command = fmt::format(
                    "taskset -c {} {} render {} -o out.png --size 2000 --seed 1 --threads {}",
                    cores, quoted(CULTIVAR_PROGRAM), quoted(design), threads);
                return bench.cost_of(command, 1).seconds - pinning;
            };
            std::vector<double> first, second, both;
            for (std::size_t turn = 0; turn < turns; ++turn) {
                first.push_back(seconds_on("0", 1));
                second.push_back(seconds_on("1", 1));
                both.push_back(seconds_on("0,1", 2));
            }
            for (auto* times : {&first, &second, &both}) std::ranges::sort(*times);
            const auto log_gain = [&](std::size_t i) {
                return std::log(2 / (1 / first[i] + 1 / second[i]) / both[i]);
            };
            median_logs += log_gain(turns / 2);
            best_logs += log_gain(0);
        }
    }
    const auto count = static_cast<double>(designs.size());
    state.counters["times_as_fast_by_medians"] = std::exp(median_logs / count);
    state.counters["times_as_fast_by_best_runs"] = std::exp(best_logs / count);
}

void render_beside_cfdg(benchmark::State& state) {
    const Bench bench;
    const std::vector<fs::path> designs = heavy_designs(bench);
    double time_logs = 0, memory_logs = 0;
    for ([[maybe_unused]] auto pass : state) {
        for (const fs::path& design : designs) {
            const Cost theirs = bench.context_free(design, 2000, 1),
                       ours = bench.render(design, 2000, "--seed 1");
            time_logs += std::log(theirs.seconds / ours.seconds);
            memory_logs += std::log(theirs.megabytes / ours.megabytes);
        }
    }
    state.counters["times_as_fast"] = std::exp(time_logs / static_cast<double>(designs.size()));
    state.counters["times_less_memory"] =
        std::exp(memory_logs / static_cast<double>(designs.size()));
}

void ten_times_the_shapes(benchmark::State& state) {
    const Bench bench;
    const fs::path few = thicket_of(5e5, 2000, bench), many = thicket_of(5e6, 2000, bench);
    for ([[maybe_unused]] auto pass : state) {
        const Cost small = bench.render(few, 2000), large = bench.render(many, 2000);
        state.counters["times_the_shapes"] = shapes_at(many, 2000) / shapes_at(few, 2000);
        state.counters["times_the_time"] = large.seconds / small.seconds;
        state.counters["times_the_memory"] = large.megabytes / small.megabytes;
    }
}

void poster(benchmark::State& state) {
    const Bench bench;
    const fs::path design = thicket_of(1e7, 20'000, bench);
    for ([[maybe_unused]] auto pass : state) {
        const Cost cost = bench.render(design, 20'000, "", 1);
        state.counters["shapes"] = shapes_at(design, 20'000);
        state.counters["seconds"] = cost.seconds;
        state.counters["megabytes"] = cost.megabytes;
    }
}

// `run next` and the 24 pictures, beside `cfdg` drawing those 24. There is a run for every three of
// the built-in designs, and each is timed on its third generation, when it has a taste model.
void click_beside_cfdg(benchmark::State& state) {
    std::vector<Individual> seeds = built_in_seeds();
    std::erase_if(seeds,
                  [](const Individual& seed) { return seed.genome.language->name != "cfdg"; });
    double ours = 0, theirs = 0, clicks = 0;
    for ([[maybe_unused]] auto pass : state) {
        for (std::size_t first = 0; first + 3 <= seeds.size(); first += 3, ++clicks) {
            const Bench bench;
            Run run =
                Run::create(bench.folder / "a.cultivar", std::span(seeds).subspan(first, 3), {}, 1);
            double breeding = 0;
            for (int generation = 0; generation < 3; ++generation) {
                const std::vector<Cell> cells = run.generation(run.current()).cells;
                for (const std::size_t cell : {4, 12, 20})
                    run.rate(run.current(), std::vector<Run::Rating>{
                                                {cells[cell].individual.id, favourite_fitness}});
                breeding = bench.ours("run next a.cultivar", 1).seconds;
            }
            ours += breeding + bench.ours("run show a.cultivar --pictures grid --size 256").seconds;
            for (const Cell& cell : run.generation(run.current()).cells)
                theirs +=
                    bench
                        .context_free(bench.folder.write("child.cfdg", cell.individual.genome.text),
                                      256, 2)
                        .seconds;
        }
    }
    state.counters["seconds_a_click"] = ours / clicks;
    state.counters["share_of_cfdg_time"] = ours / theirs;
}

BENCHMARK(render_beside_cfdg)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(click_beside_cfdg)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(two_threads_beside_one)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(ten_times_the_shapes)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(poster)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace cultivar
