// What one frame of each motion costs before it is painted, beside growing the still picture; and
// what a deep zoom costs beside the whole.
#include "motion/animation.hpp"

#include <benchmark/benchmark.h>

namespace cultivar {
namespace {

Source bush(const std::string& turn) {
    return {"bench.cfdg", "startshape A shape A { SQUARE [y 0.5 s 0.1 1] A [y 1 r " + turn +
                              " s 0.7] A [y 1 r -35 s 0.6] }"};
}

void still_bush(benchmark::State& state) {
    const Source source = bush("25");
    for ([[maybe_unused]] auto turn : state)
        benchmark::DoNotOptimize(language_of(source).grow(source, {}));
}

void frame_of_bush(benchmark::State& state, Motion motion) {
    const Animation animation = animate({bush("25"), bush("40")}, {motion}, {});
    animation.scene_of(1, {});
    for ([[maybe_unused]] auto turn : state)
        benchmark::DoNotOptimize(animation.scene_of(usual_frames - 2, {}));
}

void zoom_into_gasket(benchmark::State& state) {
    const Source source{"bench.cfdg",
                        "startshape A shape A { CIRCLE [] loop 3 [r 120] A [y 1 s 0.5] }"};
    const auto zoom = static_cast<double>(state.range());
    const GrowOptions options{.view = View{800, 800, 0, 2 - 1.5 / zoom, 200 * zoom}};
    for ([[maybe_unused]] auto turn : state)
        benchmark::DoNotOptimize(language_of(source).grow(source, options));
}

BENCHMARK(still_bush)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(frame_of_bush, grow, Motion::grow)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(frame_of_bush, wind, Motion::wind)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(frame_of_bush, morph, Motion::morph)->Unit(benchmark::kMillisecond);
BENCHMARK(zoom_into_gasket)->Arg(1)->Arg(4096)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace cultivar
