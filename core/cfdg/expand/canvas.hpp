// Collects the finished shapes of a design, with their symmetric and tiled copies, into a Scene.
#pragma once

#include "core/cfdg/expand/buckets.hpp"
#include "core/cfdg/expand/notebook.hpp"
#include "core/cfdg/expand/primitives.hpp"
#include "core/cfdg/expand/rearrange.hpp"
#include "core/cfdg/expand/tracer.hpp"

#include <mutex>

namespace cultivar::cfdg {

// What was left out, and why.
struct Omissions {
    std::uint64_t non_finite = 0, too_small = 0, outside = 0;
};

// Drawing throws Overrun when the budget's shapes are used up.
class Canvas {
public:
    Canvas(Program& program, const GrowOptions& options, Calculator& calculator);

    double least_area() const { return least_area_; } // of a shape that is worth expanding
    std::uint64_t drawn() const { return drawn_; }    // not counting copies
    const Omissions& omissions() const { return omissions_; }

    Notebook* notebook() { return notebook_ ? &*notebook_ : nullptr; }

    // Whether the frame is such that `misses` can be asked.
    bool can_miss() const { return frame_.is_fixed() && !program_.settings.tile; }

    // Whether all within `radius` of a shape's origin is out of the picture. If so it is counted.
    bool misses(const Affine& transform, double radius);

    // A primitive has no key of its own until it is noted: `unscrambled` is what it comes from.
    void draw(Form form, const State& state, Key unscrambled);
    void draw_path(const State& state);
    void fill(const State& state);
    void skip_non_finite() { ++omissions_.non_finite; }
    std::size_t size() const { return handed_over_ + scene_.shapes.size(); }
    void keep_first(std::size_t count);

    // For a lane: it starts from the frame so far, and notes how large the rules were that drew
    // each run of its shapes.
    void continue_from(Canvas& trunk, std::mutex& trunk_mutex);
    void reach_rank(Buckets::Rank rank) {
        if (rank < last_rank_ || --turns_left_ == 0) [[unlikely]]
            start_layer(std::min(rank, last_rank_));
    }
    void end_lane();

    // Puts what the lanes have drawn after its own shapes, in the order of those ranks.
    void absorb(std::span<Canvas* const> lanes, std::size_t own_shapes);

    // Frames the shapes and puts them in painting order. Returns false if it had to drop some to
    // keep within the budget's overdraw.
    bool finish();
    Scene take_scene() { return std::move(scene_); }

private:
    struct Layer {
        Buckets::Rank rank;
        std::uint32_t number; // among those of its rank
        std::size_t first, count = 0, first_in_trunk = 0;
    };

    void start_layer(Buckets::Rank rank);
    void hand_over();
    std::uint32_t absorb_paths(const Scene& lane);

    // The shapes, and each list that is kept in step with them.
    void for_each_column(const auto& visit) {
        visit(scene_.shapes);
        if (program_.uses_z) visit(depths_);
        if (notebook_) visit(notebook_->notes);
    }

    // Makes room for a shape, and says whether it is worth painting.
    [[gnu::always_inline]] bool admits(const Reach& reach) {
        constexpr double farthest = 1e30;
        if (!(std::abs(reach.centre.x) + std::abs(reach.centre.y) + reach.half.x + reach.half.y <
              farthest)) [[unlikely]]
            return ++omissions_.non_finite, false;
        if (frame_.make_room(reach)) [[unlikely]]
            rescale();
        if (reach.area() < least_area_) return ++omissions_.too_small, false;
        painted_area_ += reach.area();
        return true;
    }

    // All but its geometry. It is written where it stays, since copying what has just been put
    // together field by field stalls the processor.
    [[gnu::always_inline]] Shape& add_shape(const State& state) {
        std::vector<Shape>& shapes = scene_.shapes;
        if (shapes.size() == shapes.capacity()) [[unlikely]]
            make_space(1);
        Shape& shape = shapes.emplace_back();
        shape.colour = colour_from(state.colour, program_.settings.has_fine_alpha);
        shape.blend = static_cast<Blend>(state.rare.blend);
        if (program_.uses_z) depths_.push_back(static_cast<float>(state.z));
        return shape;
    }

    bool is_tiny(Form form, Position u, Position v) const {
        return std::max(u.x * u.x + u.y * u.y, v.x * v.x + v.y * v.y) <=
               tiny_squares_[static_cast<std::size_t>(form)];
    }

    // The scale is not final yet, so every primitive is enlarged as if it were tiny, as most are.
    [[gnu::always_inline]] void add_primitive(Form form, const Affine& transform,
                                              const State& state) {
        const double factor = tiny_factors_[static_cast<std::size_t>(form)];
        const auto [u, v, origin] = transform;
        shape_as(form, {u * factor, v * factor, origin}, add_shape(state));
        if (!is_tiny(form, u, v)) unsettled_ = size();
    }

    template <class Measure, class Add>
    void for_each_copy(const Affine& transform, const Measure& measure, const Add& add);
    void draw_copies(Form form, const State& state, Key key);
    bool add_coat(const Coat& coat, const State& state);
    void make_space(std::size_t count);
    void rescale();
    bool settle(Shape& shape) const;
    std::size_t settle(Stretch stretch, std::size_t unsettled);
    bool limit_overdraw();

    Program& program_;
    const GrowOptions& options_;
    Calculator& calculator_;
    Scene scene_;
    Frame frame_;
    Tracer tracer_;
    bool has_copies_;
    std::optional<Notebook> notebook_;
    std::vector<float> depths_; // one for each shape, if the design uses z
    double least_area_ = least_queued_area, painted_area_ = 0;
    std::array<double, 3> tiny_factors_{1, 1, 1}, tiny_squares_{}; // by Form
    std::size_t unsettled_ = 0; // from here on, shapes are right whatever the final scale
    double settled_scale_ = HUGE_VAL;
    std::uint64_t drawn_ = 0, fills_ = 0;
    Omissions omissions_;

    // A lane's.
    Canvas* trunk_ = nullptr;
    std::mutex* trunk_mutex_ = nullptr;
    std::vector<Layer> layers_;
    std::size_t handed_over_ = 0, layers_handed_over_ = 0;
    Buckets::Rank last_rank_ = 0;
    std::uint64_t turns_left_ = UINT64_MAX; // in the layer
};

} // namespace cultivar::cfdg
