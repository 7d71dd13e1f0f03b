// The CPU rasteriser on scattered shapes at 2000 px, beside plain AGG on the same discs. Sizes are
// radii in tenths of a pixel.
#include "core/language.hpp"
#include "core/platform/parallel.hpp"
#include "core/random.hpp"
#include "evolve/run/seeds.hpp"
#include "render/cpu/rasterise.hpp"
#include "render/formats/png.hpp"

#include <agg_ellipse.h>
#include <agg_pixfmt_rgba.h>
#include <agg_rasterizer_scanline_aa.h>
#include <agg_renderer_scanline.h>
#include <agg_scanline_p.h>
#include <benchmark/benchmark.h>

#include <cmath>

namespace cultivar {
namespace {

constexpr int picture_size = 2000;

Scene scattered(ShapeKind kind, std::int64_t tenths, float aspect = 1) {
    const float radius = static_cast<float>(tenths) / 10;
    Scene scene{.view = {picture_size, picture_size}, .paths = {{.node_count = 5}}};
    scene.nodes = {
        {{0, 1}, PathVerb::move}, {{1, 0.3}}, {{0.6, -0.8}}, {{-0.6, -0.8}}, {{-1, 0.3}}};
    scene.shapes.resize(static_cast<std::size_t>(1e6 / std::max(1.0F, radius * radius / 10)));
    Random random(1);
    const auto anywhere = [&] {
        return static_cast<float>(random.uniform(-0.5, 0.5) * picture_size);
    };
    for (Shape& shape : scene.shapes) {
        const auto angle = static_cast<float>(random.uniform(0, 7));
        const Point u{radius * std::cos(angle), radius * std::sin(angle)};
        const Point v = kind == ShapeKind::stroke ? Point{radius * aspect, 0}
                                                  : Point{-u.y * aspect, u.x * aspect};
        shape = {{anywhere(), anywhere()},
                 u,
                 v,
                 colour_from_bytes(random.below(256), 90, 40, 160),
                 kind};
    }
    return scene;
}

void report_shapes(benchmark::State& state, const Scene& scene) {
    using benchmark::Counter;
    state.counters["per shape"] = Counter(static_cast<double>(scene.shapes.size()),
                                          Counter::kIsIterationInvariantRate | Counter::kInvert);
}

void paint(benchmark::State& state, ShapeKind kind, float aspect, std::size_t threads = 1) {
    const auto allowed = use_threads(threads);
    const Scene scene = scattered(kind, state.range(), aspect);
    for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(rasterise(scene));
    report_shapes(state, scene);
}

void paint_discs_with_agg(benchmark::State& state) {
    const Scene scene = scattered(ShapeKind::ellipse, state.range());
    const double radius = static_cast<double>(state.range()) / 10;
    for ([[maybe_unused]] auto _ : state) {
        Image image(picture_size, picture_size, {255, 255, 255, 255});
        agg::rendering_buffer rows(&image.pixels[0].r, picture_size, picture_size,
                                   picture_size * 4);
        agg::pixfmt_rgba32 pixels(rows);
        agg::renderer_base canvas(pixels);
        agg::rasterizer_scanline_aa<> cells;
        agg::scanline_p8 scanline;
        for (const Shape& shape : scene.shapes) {
            agg::ellipse disc(shape.origin.x + picture_size / 2.0,
                              shape.origin.y + picture_size / 2.0, radius, radius);
            cells.add_path(disc);
            agg::render_scanlines_aa_solid(cells, scanline, canvas,
                                           agg::rgba8(shape.colour.r >> 8, 90, 40, 160));
        }
        benchmark::DoNotOptimize(image);
    }
    report_shapes(state, scene);
}

void encode(benchmark::State& state) {
    const Image image = rasterise(scattered(ShapeKind::stroke, 400, 0.05));
    for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(encode_png(image));
}

// All the built-in seeds, at the size of a candidate or of a thumbnail.
void paint_seeds(benchmark::State& state) {
    const int size = static_cast<int>(state.range());
    std::vector<Scene> scenes;
    for (const EmbeddedFile& file : seed_files()) {
        const Source source = decode_source(std::string(file.name), file.bytes);
        scenes.push_back(language_of(source).grow(source, {.width = size, .height = size}).scene);
    }
    const auto allowed = use_threads(1);
    for ([[maybe_unused]] auto _ : state) {
        for (const Scene& scene : scenes) benchmark::DoNotOptimize(rasterise(scene));
    }
}

// Discs from the largest down, most of them under a pixel, as in a Context Free design.
Scene detailed(int size, std::size_t count) {
    Scene scene{.view = {size, size}};
    scene.shapes.reserve(count);
    Random random(1);
    const auto anywhere = [&] { return static_cast<float>(random.uniform(-0.5, 0.5) * size); };
    for (std::size_t i = 1; i <= count; ++i) {
        const float radius = 0.2F * std::sqrt(static_cast<float>(count) / static_cast<float>(i));
        scene.shapes.push_back(disc_shape({anywhere(), anywhere()}, radius,
                                          colour_from_bytes(random.below(256), 90, 40)));
    }
    return scene;
}

void write_and_discard(benchmark::State& state, const Scene& scene) {
    for ([[maybe_unused]] auto _ : state) write_png(scene, [](std::string_view) {});
    report_shapes(state, scene);
}

// By the number of threads.
void paint_to_png(benchmark::State& state) {
    const auto allowed = use_threads(state.range());
    write_and_discard(state, detailed(picture_size, 2'000'000));
}

void paint_poster(benchmark::State& state) {
    write_and_discard(state, detailed(20'000, 10'000'000));
}

void sizes(benchmark::internal::Benchmark* benchmark) {
    benchmark->Arg(3)->Arg(15)->Arg(50)->Arg(1000)->Unit(benchmark::kMillisecond);
}

BENCHMARK(paint_discs_with_agg)->Apply(sizes);
BENCHMARK_CAPTURE(paint, discs, ShapeKind::ellipse, 1)->Apply(sizes);
BENCHMARK_CAPTURE(paint, discs_on_two_threads, ShapeKind::ellipse, 1, 2)
    ->Apply(sizes)
    ->UseRealTime();
BENCHMARK_CAPTURE(paint, slender_ellipses, ShapeKind::ellipse, 0.2)->Apply(sizes);
BENCHMARK_CAPTURE(paint, squares, ShapeKind::parallelogram, 1)->Apply(sizes);
BENCHMARK_CAPTURE(paint, triangles, ShapeKind::triangle, 1)->Apply(sizes);
BENCHMARK_CAPTURE(paint, strokes, ShapeKind::stroke, 0.2)->Apply(sizes);
BENCHMARK_CAPTURE(paint, polygons, ShapeKind::path, 1)->Apply(sizes);
BENCHMARK(encode)->Name("encode_png")->Unit(benchmark::kMillisecond);
BENCHMARK(paint_seeds)->Arg(96)->Arg(256)->Unit(benchmark::kMillisecond);
BENCHMARK(paint_to_png)->Arg(1)->Arg(2)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(paint_poster)->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond);

} // namespace
} // namespace cultivar
