// The members of Canvas that put lanes together again.

#include "core/cfdg/expand/canvas.hpp"
#include "core/platform/platform.hpp"

#include <tbb/parallel_for_each.h>

namespace cultivar::cfdg {

void Canvas::continue_from(const Canvas& trunk) {
    frame_ = trunk.frame_;
    rescale();
    last_rank_ = UINT32_MAX;
    reserve(std::min(options_.budget.shapes, Budget{}.shapes));
}

// Layers are thin even while the rank stays the same, so that lanes take turns there as the shapes
// of one queue would.
void Canvas::start_layer(Buckets::Rank rank) {
    constexpr std::uint64_t turns_in_a_layer = 128;
    layers_.push_back(
        {rank, rank == last_rank_ && !layers_.empty() ? layers_.back().number + 1 : 0, size()});
    last_rank_ = rank;
    turns_left_ = turns_in_a_layer;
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

void Canvas::absorb_run(Canvas& lane, std::size_t first, std::size_t end,
                        std::uint32_t first_path) {
    std::vector<Shape>& shapes = scene_.shapes;
    Shape* const from = lane.scene_.shapes.data();
    shapes.insert(shapes.end(), from + first, from + end);
    if (program_.uses_z)
        depths_.insert(depths_.end(), lane.depths_.data() + first, lane.depths_.data() + end);
    if (notebook_) {
        const Note* const notes = lane.notebook_->notes.data();
        notebook_->notes.insert(notebook_->notes.end(), notes + first, notes + end);
    }
    if (!lane.scene_.paths.empty())
        for (Shape& shape : std::span(shapes).last(end - first))
            if (shape.kind == ShapeKind::path) shape.path += first_path;

    // Otherwise every shape would be in memory twice.
    constexpr std::size_t stride = (128 << 10) / sizeof(Shape);
    if (end - lane.released_ < stride) return;
    release_pages(from + lane.released_, (end - lane.released_) * sizeof(Shape));
    lane.released_ = end;
}

void Canvas::absorb(std::span<Canvas* const> lanes) {
    for (const Canvas* lane : lanes)
        if (!lane->frame_.is_empty()) frame_.make_room(lane->frame_);
    rescale();
    finalise();
    tbb::parallel_for_each(lanes, [&](Canvas* lane) {
        lane->frame_ = frame_;
        lane->rescale();
        lane->start_layer(0); // ends the last
        lane->finalise();
    });

    struct Run {
        Canvas* lane;
        const Layer* layer;
        std::uint32_t first_path;
    };
    std::vector<Run> runs;
    std::size_t total = size();
    for (Canvas* lane : lanes) {
        const std::uint32_t first_path = absorb_paths(lane->scene_);
        for (std::size_t i = 0; i + 1 < lane->layers_.size(); ++i)
            runs.push_back({lane, &lane->layers_[i], first_path});
        total += lane->size();
        painted_area_ += lane->painted_area_;
        omissions_.non_finite += lane->omissions_.non_finite;
        omissions_.too_small += lane->omissions_.too_small;
        omissions_.outside += lane->omissions_.outside;
    }
    std::ranges::stable_sort(
        runs, {}, [](const Run& run) { return std::pair(~run.layer->rank, run.layer->number); });
    reserve(total);
    for (const Run& run : runs)
        absorb_run(*run.lane, run.layer[0].first, run.layer[1].first, run.first_path);
}

} // namespace cultivar::cfdg
