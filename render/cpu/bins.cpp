#include "render/cpu/bins.hpp"

#include "core/platform/cancel.hpp"
#include "render/blend_modes.hpp"
#include "render/outliner.hpp"

#include <bit>

namespace cultivar {
namespace {

constexpr unsigned band_pixels = 1 << 15; // half a megabyte of floats, to stay in level 2 cache
constexpr unsigned fewest_rows = 8, most_rows = 128;

// A path is traced anew for each band unless that would read more nodes than this.
constexpr std::size_t most_retraced_nodes = 32;
constexpr std::size_t most_kept_edges = 8 << 20; // in a scene; then all paths are traced anew

// A speck on the last row of a band may spill into the next.
template <class Visit>
void for_each_band(const SpeckGroup& group, std::size_t i, const Bands& bands, Visit visit) {
    const auto y = static_cast<int>(static_cast<std::uint32_t>(group.places[i]) >> 16);
    const int spill = static_cast<std::uint32_t>(group.shares[i]) >> 16 != 0 ? 1 : 0;
    visit(bands.of_row(y));
    if (bands.of_row(y + spill) != bands.of_row(y)) visit(bands.of_row(y) + 1);
}

} // namespace

Bands::Bands(const View& view)
    : columns_(view.width), rows_(view.height),
      shift_(std::countr_zero(
          std::bit_floor(std::clamp(band_pixels / view.width, fewest_rows, most_rows)))) {}

std::size_t batch_count(const Scene& scene) {
    return (scene.shapes.size() + Batch::most_shapes - 1) / Batch::most_shapes;
}

BatchSorter::BatchSorter(const Scene& scene, const Footprints& footprints, std::stop_token stop,
                         InstructionSet set)
    : scene_(scene), footprints_(footprints), stop_(std::move(stop)), set_(set), bands_(scene.view),
      groups_(std::make_unique_for_overwrite<SpeckGroup[]>(
          std::min(scene.shapes.size(), Batch::most_shapes) / SpeckGroup::size + 1)) {}

Batch BatchSorter::sort(std::size_t index) {
    throw_if_stopped(stop_);
    const auto rest = std::span(scene_.shapes).subspan(index * Batch::most_shapes);
    Batch batch{rest.first(std::min(rest.size(), Batch::most_shapes)),
                Bins<Speck>(bands_.count() + 1), // specks spill below the picture too
                Bins<Batch::Index>(bands_.count())};
    count(batch);
    batch.specks.make_room();
    add_specks(batch);
    batch.entries.make_room();
    for (const auto [shape, first_band, end_band] : entries_) {
        for (int band = first_band; band < end_band; ++band) batch.entries.add(band, shape);
    }
    if (!scene_.paths.empty()) keep_tall_outlines(batch);
    return batch;
}

void BatchSorter::count(Batch& batch) {
    const Bands bands = bands_;
    entries_.clear();
    for (std::size_t first = 0; first < batch.shapes.size(); first += SpeckGroup::size) {
        const auto shapes =
            batch.shapes.subspan(first, std::min(SpeckGroup::size, batch.shapes.size() - first));
        SpeckGroup& group = groups_[first / SpeckGroup::size];
        find_specks(shapes, scene_.view, set_, group);
        for (std::size_t i = 0; i < shapes.size(); ++i) {
            if (group.places[i] != SpeckGroup::no_speck) {
                for_each_band(group, i, bands, [&](int band) { batch.specks.count(band); });
            } else if (const PixelBox box = footprints_.of(shapes[i]); !box.empty()) {
                const int first_band = bands.of_row(box.top);
                const int end_band = bands.of_row(box.bottom - 1) + 1;
                entries_.push_back({static_cast<Batch::Index>(first + i), first_band, end_band});
                for (int band = first_band; band < end_band; ++band) batch.entries.count(band);
                batch.erases |= erases(shapes[i].blend);
            }
        }
    }
}

void BatchSorter::add_specks(Batch& batch) const {
    const Bands bands = bands_;
    const auto half = [](auto word) { return static_cast<std::uint16_t>(word); };
    for (std::size_t index = 0; index < batch.shapes.size(); ++index) {
        const SpeckGroup& group = groups_[index / SpeckGroup::size];
        const std::size_t i = index % SpeckGroup::size;
        if (group.places[i] == SpeckGroup::no_speck) continue;
        const Colour colour = batch.shapes[index].colour;
        const Speck speck{half(group.places[i]),
                          half(group.places[i] >> 16),
                          half(group.shares[i]),
                          half(group.shares[i] >> 16),
                          group.inks[i],
                          {colour.r, colour.g, colour.b},
                          half(index)};
        for_each_band(group, i, bands, [&](int band) { batch.specks.add(band, speck); });
    }
}

void BatchSorter::keep_tall_outlines(Batch& batch) const {
    Outliner outliner(scene_, stop_);
    std::size_t room = most_kept_edges / batch_count(scene_);
    for (const auto [index, first_band, end_band] : entries_) {
        const Shape& shape = batch.shapes[index];
        const std::size_t bands = end_band - first_band;
        if (room == 0 || bands <= 2 || shape.kind != ShapeKind::path) continue;
        if (bands * scene_.paths[shape.path].node_count <= most_retraced_nodes) continue;
        BandedOutline outline(outliner.outline(shape, pixels_of(scene_.view)), bands_.height());
        room -= std::min(room, outline.size());
        batch.outlines.emplace(index, std::move(outline));
    }
}

} // namespace cultivar
