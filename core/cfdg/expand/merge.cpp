// The members of Canvas that put lanes together again. A lane keeps only its newest shapes, and
// hands the others to the trunk as it goes. There they lie in no order until the last lane is done.

#include "core/cfdg/expand/canvas.hpp"
#include "core/platform/parallel.hpp"
#include "core/platform/platform.hpp"

#include <algorithm>

namespace cultivar::cfdg {
namespace {

constexpr std::size_t shapes_in_hand = 4'096; // few enough to stay in the processor's cache

// Layers are thin even while the rank stays the same, so that lanes take turns there as the shapes
// of one queue would.
constexpr std::uint64_t turns_in_a_layer = 128;

template <class Item>
void move_to_end(std::vector<Item>& from, std::vector<Item>& to) {
    to.insert(to.end(), from.begin(), from.end());
    from.clear();
}

} // namespace

void Canvas::continue_from(Canvas& trunk, std::mutex& trunk_mutex) {
    trunk_ = &trunk;
    trunk_mutex_ = &trunk_mutex;
    frame_ = trunk.frame_;
    rescale();
    last_rank_ = UINT32_MAX;
    scene_.shapes.reserve(2 * shapes_in_hand);
}

void Canvas::start_layer(Buckets::Rank rank) {
    if (!layers_.empty()) layers_.back().count = size() - layers_.back().first;
    if (scene_.shapes.size() >= shapes_in_hand) hand_over();
    layers_.push_back(
        {rank, rank == last_rank_ && !layers_.empty() ? layers_.back().number + 1 : 0, size()});
    last_rank_ = rank;
    turns_left_ = turns_in_a_layer;
}

void Canvas::hand_over() {
    if (size() > options_.budget.shapes) throw Overrun{&Budget::shapes};
    std::unique_lock lock(*trunk_mutex_);
    for (; layers_handed_over_ < layers_.size(); ++layers_handed_over_) {
        Layer& layer = layers_[layers_handed_over_];
        layer.first_in_trunk = trunk_->size() + layer.first - handed_over_;
    }
    trunk_->make_space(scene_.shapes.size());
    std::vector<Shape>& all = trunk_->scene_.shapes;
    const auto next_page = [&] { return all.size() * sizeof(Shape) / large_page + 1; };
    const std::size_t before = next_page();
    handed_over_ = size();
    move_to_end(scene_.shapes, all);
    move_to_end(depths_, trunk_->depths_);
    if (notebook_) move_to_end(notebook_->notes, trunk_->notebook_->notes);

    // Getting the trunk's next page takes longer than filling it, so it is not done under the lock.
    const std::size_t ahead = next_page() * large_page / sizeof(Shape);
    if (next_page() == before || ahead >= all.capacity()) return;
    Shape* const later = all.data() + ahead;
    lock.unlock();
    prepare_page(later);
}

void Canvas::end_lane() {
    start_layer(0);
    hand_over();
    scene_.shapes = std::vector<Shape>(); // its memory, for the next lane
}

// Returns the new index of the lane's first path.
std::uint32_t Canvas::absorb_paths(const Scene& lane) {
    const auto first_path = static_cast<std::uint32_t>(scene_.paths.size());
    for (Path path : lane.paths) {
        path.first_node += static_cast<std::uint32_t>(scene_.nodes.size());
        scene_.paths.push_back(path);
    }
    scene_.nodes.insert(scene_.nodes.end(), lane.nodes.begin(), lane.nodes.end());
    return first_path;
}

void Canvas::absorb(std::span<Canvas* const> lanes, std::size_t own_shapes) {
    for (const Canvas* lane : lanes)
        if (!lane->frame_.is_empty()) frame_.make_room(lane->frame_);
    rescale();
    scene_.view = frame_.view();

    struct Part {
        std::pair<Buckets::Rank, std::uint32_t> turn;
        Stretch shapes;
        std::size_t unsettled;
        std::uint32_t first_path;
    };
    std::vector<Part> parts{{{}, {0, own_shapes}, std::min(unsettled_, own_shapes), 0}};
    for (Canvas* lane : lanes) {
        lane->frame_ = frame_;
        lane->rescale();
        const std::uint32_t first_path = absorb_paths(lane->scene_);
        for (const auto [rank, number, first, count, first_in_trunk] : lane->layers_)
            if (count > 0)
                parts.push_back({{~rank, number},
                                 {first_in_trunk, count},
                                 std::clamp(lane->unsettled_, first, first + count) - first,
                                 first_path});
        painted_area_ += lane->painted_area_;
        fills_ += lane->fills_;
        omissions_.non_finite += lane->omissions_.non_finite;
        omissions_.too_small += lane->omissions_.too_small;
        omissions_.outside += lane->omissions_.outside;
    }
    share(parts.size(), [&](std::size_t i) {
        Part& part = parts[i];
        if (part.first_path > 0)
            for (Shape& shape :
                 std::span(scene_.shapes).subspan(part.shapes.first, part.shapes.count))
                if (shape.kind == ShapeKind::path) shape.path += part.first_path;
        part.shapes.count = settle(part.shapes, part.unsettled);
    });
    unsettled_ = 0;

    std::ranges::stable_sort(parts, {}, &Part::turn);
    std::vector<Stretch> order(parts.size());
    std::ranges::transform(parts, order.begin(), &Part::shapes);
    const std::size_t before = size();
    for_each_column([&](auto& column) { rearrange(column, order); });
    omissions_.too_small += before - size();
}

} // namespace cultivar::cfdg
