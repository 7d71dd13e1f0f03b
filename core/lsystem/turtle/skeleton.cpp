#include "core/lsystem/turtle/skeleton.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace cultivar::lsystem {
namespace {

constexpr std::size_t most_compared = 16; // shapes with one key, of which the nearest is next
constexpr int most_generations = 64;      // between a module of the raw word and what it draws

std::vector<Key> sorted_keys(const DerivedWord& word, const Program& program) {
    std::vector<Key> keys;
    for_each_module(word, program,
                    [&](const Slot* module, const Head&) { keys.push_back(key_of(module)); });
    std::ranges::sort(keys);
    return keys;
}

// Where a shape begins, and the way that it sets off; a disc has no way.
std::pair<Point, Point> start_of(const Shape& shape, const Scene& scene) {
    if (shape.kind == ShapeKind::stroke) return {shape.origin, shape.u};
    if (shape.kind != ShapeKind::path) return {shape.origin, {}};
    const Path& path = scene.paths[shape.path];
    const Point first = scene.nodes[path.first_node].point;
    const Point middle = scene.nodes[path.first_node + (path.node_count - 1) / 2].point;
    return {first, {middle.x - first.x, middle.y - first.y}};
}

// A camera sorts shapes by depth, so they are found by their keys. A wavy line or an outlined
// polygon is several shapes of one module, and repeated modules may share a key.
class SkeletonBuilder {
public:
    SkeletonBuilder(const Drawing& drawing, const Derivation& derivation, const Program& program)
        : scene_(drawing.scene), keys_(sorted_keys(derivation.word, program)) {
        for (std::uint32_t i = 0; i < scene_.shapes.size(); ++i)
            shapes_.emplace_back(drawing.keys[i], i);
        std::ranges::sort(shapes_);
        taken_.resize(shapes_.size());
        skeleton.holders.resize(shapes_.size());
        skeleton.descents.resize(shapes_.size());
        // A camera moves the start of the turtle in space, so there the first shape stands for it.
        if (!program.is_spatial)
            add_root({static_cast<float>(derivation.settings.start_x),
                      static_cast<float>(derivation.settings.start_y)});
    }

    void read(Key key, Action action) {
        switch (action) {
        case Action::save:
            saved_.push_back({last_, static_cast<JointIndex>(skeleton.joints.size())});
            side_line_ = 0;
            break;
        case Action::restore: close_branch(); break;
        case Action::move:
            if (side_line_ != 0) last_ = std::exchange(side_line_, 0);
            break;
        case Action::open_polygon:
            hang_shapes_of(key);
            if (open_polygons_++ == 0) polygon_ = last_;
            break;
        case Action::close_polygon: open_polygons_ -= open_polygons_ > 0; break;
        case Action::draw:
        case Action::place:
        case Action::disc: hang_shapes_of(key); break;
        default: break;
        }
    }

    Skeleton skeleton;

private:
    using Keyed = std::pair<Key, std::uint32_t>;

    struct Branch {
        JointIndex base, first_joint;
    };

    // In `[F] f [F] f` the lines are strung on a stem that is not drawn, so each holds the next.
    void close_branch() {
        if (saved_.empty()) return;
        const auto [base, first] = saved_.back();
        saved_.pop_back();
        last_ = base;
        side_line_ = first == last_line_ ? first : 0;
    }

    void add_root(Point at) { skeleton.add({.at = at, .key = name_key("root")}); }

    void hang_shapes_of(Key key) {
        const auto first = std::ranges::lower_bound(shapes_, key, {}, &Keyed::first),
                   end = std::ranges::upper_bound(shapes_, key, {}, &Keyed::first);
        if (first == end) return;
        const std::size_t modules =
            std::ranges::upper_bound(keys_, key) - std::ranges::lower_bound(keys_, key);
        const std::span<Keyed> all(first, end);
        std::uint32_t& taken = taken_[first - shapes_.begin()];
        for (std::size_t i = 0; i * modules < all.size() && taken < all.size(); ++i) {
            const std::span<Keyed> rest = all.subspan(taken++);
            std::swap(rest[0], *std::ranges::min_element(
                                   rest.first(std::min(rest.size(), most_compared)), {},
                                   [&](const Keyed& shape) { return distance_to(shape.second); }));
            hang(rest[0].second, key);
        }
    }

    float distance_to(std::uint32_t shape) const {
        const Point start = start_of(scene_.shapes[shape], scene_).first;
        return std::abs(start.x - tip_.x) + std::abs(start.y - tip_.y);
    }

    // What is drawn inside a polygon moves with it, as one piece.
    void hang(std::uint32_t shape, Key key) {
        skeleton.descents[shape] = {key, 0, static_cast<std::uint32_t>(saved_.size())};
        const auto [start, way] = start_of(scene_.shapes[shape], scene_);
        if (skeleton.joints.size() == 1) add_root(start);
        if (open_polygons_ == 0) {
            const float heading =
                way == Point{} ? skeleton.joints[last_].heading : std::atan2(-way.x, way.y);
            last_ = skeleton.add({last_, start, heading, key});
            if (scene_.shapes[shape].kind == ShapeKind::stroke) last_line_ = last_;
            side_line_ = 0;
        }
        skeleton.holders[shape] = open_polygons_ == 0 ? last_ : polygon_;
        tip_ = scene_.shapes[shape].kind == ShapeKind::stroke
                   ? Point{start.x + way.x, start.y + way.y}
                   : start;
    }

    const Scene& scene_;
    std::vector<Key> keys_;
    std::vector<Keyed> shapes_;
    std::vector<std::uint32_t> taken_; // at the first shape of each key: how many are hung
    std::vector<Branch> saved_;
    JointIndex last_line_ = 0, side_line_ = 0; // the latter if it was all the lines of its branch
    JointIndex last_ = 1, polygon_ = 1; // the first joint is the root, where the drawing begins
    std::size_t open_polygons_ = 0;
    Point tip_;
};

} // namespace

Skeleton skeleton_of(const Drawing& drawing, const Derivation& derivation, const DerivedWord& raw,
                     const Program& program) {
    SkeletonBuilder builder(drawing, derivation, program);
    for_each_module(derivation.word, program, [&](const Slot* module, const Head& head) {
        builder.read(key_of(module), head.action);
    });

    const std::vector<Key> raw_keys = sorted_keys(raw, program);
    for (Descent& descent : builder.skeleton.descents) {
        const Birth* birth = derivation.genealogy.birth_of(descent.module);
        for (int i = 0;
             birth && i < most_generations && !std::ranges::binary_search(raw_keys, birth->key);
             ++i)
            birth = derivation.genealogy.birth_of(birth->parent);
        if (birth) descent = {birth->key, birth->parent, descent.depth};
    }
    const Emission& main_call = program.emissions[program.start.emissions.first];
    if (derivation.heaviest.system == program.heads[main_call.head].index)
        builder.skeleton.steps = derivation.heaviest.steps;
    return std::move(builder.skeleton);
}

} // namespace cultivar::lsystem
