#include "render/cpu/bins.hpp"

#include "core/platform/cancel.hpp"
#include "render/blend_modes.hpp"
#include "render/outliner.hpp"

#include <bit>

namespace cultivar {
namespace {

constexpr unsigned band_pixels = 1 << 15; // half a megabyte of floats, to stay in level 2 cache
constexpr unsigned fewest_rows = 8, most_rows = 128;

constexpr std::size_t fetched_ahead = 96; // shapes; the processor cannot foresee the next stretch

// A path is traced anew for each band unless that would read more nodes than this.
constexpr std::size_t most_retraced_nodes = 32;
constexpr std::size_t most_kept_edges = 8 << 20; // in a scene; then all paths are traced anew

// In pixels. So short a shape is seldom in two bands, even by a rough bound.
constexpr double short_reach = 4, spill = 1.0 / 64;

} // namespace

Bands::Bands(const View& view)
    : columns_(view.width), rows_(view.height),
      shift_(std::countr_zero(
          std::bit_floor(std::clamp(band_pixels / view.width, fewest_rows, most_rows)))) {}

std::vector<Batch> batches_of(const Scene& scene) {
    std::vector<Batch> batches;
    std::size_t room = 0;
    for (auto [first, count] : painting_order(scene)) {
        while (count > 0) {
            if (room == 0) batches.emplace_back(), room = Batch::most_shapes;
            const std::size_t taken = std::min(count, room);
            batches.back().shapes.push_back({first, taken});
            first += taken, count -= taken, room -= taken;
        }
    }
    return batches;
}

BatchSorter::BatchSorter(const Scene& scene, const Footprints& footprints, std::stop_token stop)
    : scene_(scene), footprints_(footprints), stop_(std::move(stop)), bands_(scene.view),
      half_width_(scene.view.width / 2.0), half_height_(scene.view.height / 2.0) {}

[[gnu::always_inline]] inline BatchSorter::Span BatchSorter::span_of(const Shape& shape) const {
    const View& view = scene_.view;
    const double x = (shape.origin.x - view.centre_x) * view.scale;
    const double y = (view.centre_y - shape.origin.y) * view.scale;
    const float side = shape.kind == ShapeKind::stroke ? shape.v.x : shape.v.y;
    const double reach = (std::abs(shape.u.y) + std::abs(side)) * view.scale + spill;
    if (shape.kind != ShapeKind::path && reach < short_reach && std::abs(x) < half_width_ &&
        std::abs(y) < half_height_ - short_reach) [[likely]]
        return {bands_.of_row(static_cast<int>(half_height_ + y - reach)),
                bands_.of_row(static_cast<int>(half_height_ + y + reach)) + 1};

    const PixelBox box = footprints_.of(shape);
    return box.empty() ? Span{} : Span{bands_.of_row(box.top), bands_.of_row(box.bottom - 1) + 1};
}

void BatchSorter::sort(Batch& batch, std::size_t count) {
    throw_if_stopped(stop_);
    Bins entries(bands_.count());
    const std::size_t size = shape_count(batch.shapes);
    placed_.resize(size);
    Placed* next = placed_.data();
    for (const auto [first, length] : batch.shapes)
        for (std::size_t i = first; i < first + length; ++i) next++->index = i;
    for (std::size_t i = 0; i < size; ++i) {
        __builtin_prefetch(&scene_.shapes[placed_[std::min(i + fetched_ahead, size - 1)].index]);
        const Shape& shape = scene_.shapes[placed_[i].index];
        const auto [first, end] = placed_[i].bands = span_of(shape);
        entries.count(first, end);
        if (shape.blend != Blend::normal && first < end) batch.erases |= erases(shape.blend);
    }
    entries.make_room();
    for (const auto [index, bands] : placed_)
        for (int band = bands.first; band < bands.end; ++band) entries.add(band, index);
    batch.entries = std::move(entries);
    if (!scene_.paths.empty()) keep_tall_outlines(batch, most_kept_edges / count);
}

void BatchSorter::keep_tall_outlines(Batch& batch, std::size_t room) const {
    Outliner outliner(scene_, stop_);
    for (const auto [index, span] : placed_) {
        const Shape& shape = scene_.shapes[index];
        const std::size_t bands = span.end - span.first;
        if (room == 0 || bands <= 2 || shape.kind != ShapeKind::path) continue;
        if (bands * scene_.paths[shape.path].node_count <= most_retraced_nodes) continue;
        BandedOutline outline(outliner.outline(shape, pixels_of(scene_.view)), bands_.height());
        room -= std::min(room, outline.size());
        batch.outlines.emplace(index, std::move(outline));
    }
}

} // namespace cultivar
