#include "core/lsystem/turtle/symmetry.hpp"

#include "core/scene/extent.hpp"

#include <numbers>

namespace cultivar::lsystem {
namespace {

using Vector = std::complex<float>;

constexpr double most_turns = 24, widest_gap = 10;

Point turned(const Isometry& copy, Point direction) {
    const Vector result =
        copy.turn * Vector(copy.mirrors ? -direction.x : direction.x, direction.y);
    return {result.real(), result.imag()};
}

Point moved(const Isometry& copy, Point point) {
    const Point arm = turned(copy, {point.x - copy.centre.x, point.y - copy.centre.y});
    return {copy.centre.x + arm.x, copy.centre.y + arm.y};
}

// The gap leads from the origin away from the figure. One that lies around the origin has no such
// way, and stands above the centre, or beside a lone mirror.
Point centre_of(const Scene& scene, double gap, int turns) {
    const Box ink = bounds_of(scene);
    const double radius = std::max(ink.width(), ink.height()) / 2;
    std::complex<double> way((ink.left + ink.right) / 2, (ink.bottom + ink.top) / 2);
    if (turns == 1)
        way = way.real() < 0 ? -1 : 1;
    else if (std::abs(way) <= radius / 3)
        way = {0, 1};
    way *= -std::clamp(gap, -widest_gap, widest_gap) * radius / std::abs(way);
    return {static_cast<float>(way.real()), static_cast<float>(way.imag())};
}

// Keeps the shapes that reach into the wedge which opens to the left of the centre's upright.
void keep_wedge(Drawing& drawing, Point centre, int turns) {
    const double half = std::numbers::pi / turns / 2;
    const std::complex<double> to_axis = std::polar(1.0, -std::numbers::pi / 2 - half);
    std::vector<Shape>& shapes = drawing.scene.shapes;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < shapes.size(); ++i) {
        const Box box = bounds_of(shapes[i], drawing.scene);
        const std::complex<double> middle((box.left + box.right) / 2 - centre.x,
                                          (box.bottom + box.top) / 2 - centre.y);
        const double outside = (std::abs(std::arg(middle * to_axis)) - half) * std::abs(middle);
        if (!(outside <= (box.width() + box.height()) / 5)) continue;
        if (!drawing.keys.empty()) drawing.keys[kept] = drawing.keys[i];
        shapes[kept++] = shapes[i];
    }
    shapes.resize(kept);
    if (!drawing.keys.empty()) drawing.keys.resize(kept);
}

} // namespace

void add_symmetry(Drawing& drawing, const TurtleSettings& settings, std::uint64_t most_shapes) {
    const int turns = static_cast<int>(std::clamp(settings.symmetry, 1.0, most_turns));
    const bool mirrors = settings.reflection != 0;
    if ((turns == 1 && !mirrors) || drawing.scene.shapes.empty()) return;
    const Point centre = centre_of(drawing.scene, settings.symmetry_gap, turns);
    if (settings.reflection == static_cast<int>(Reflection::kaleidoscope))
        keep_wedge(drawing, centre, turns);
    drawing.copies.clear();
    for (int i = 0; i < turns; ++i) {
        const Vector turn(std::polar(1.0, 2 * std::numbers::pi * i / turns));
        drawing.copies.push_back({centre, turn});
        if (mirrors) drawing.copies.push_back({centre, turn, true});
    }

    const std::vector<Shape> own = std::move(drawing.scene.shapes);
    const std::vector<Key> keys = std::move(drawing.keys);
    const std::size_t count =
        std::min<std::size_t>(own.size(), most_shapes / drawing.copies.size());
    drawing.cut_short |= count < own.size();
    drawing.keys = {};
    std::vector<Shape>& shapes = drawing.scene.shapes = {};
    shapes.reserve(count * drawing.copies.size());
    for (std::size_t i = 0; i < count; ++i) {
        for (const Isometry& copy : drawing.copies) {
            Shape& shape = shapes.emplace_back(own[i]);
            shape.origin = moved(copy, shape.origin);
            shape.u = turned(copy, shape.u);
            if (shape.kind != ShapeKind::stroke) shape.v = turned(copy, shape.v);
        }
        if (!keys.empty()) drawing.keys.resize(shapes.size(), keys[i]);
    }
}

Drawing without_copies(const Drawing& drawing) {
    Drawing own{{.paths = drawing.scene.paths, .nodes = drawing.scene.nodes}};
    for (std::size_t i = 0; i < drawing.scene.shapes.size(); i += drawing.copies.size()) {
        own.scene.shapes.push_back(drawing.scene.shapes[i]);
        own.keys.push_back(drawing.keys[i]);
    }
    return own;
}

Skeleton with_copies(const Skeleton& skeleton, std::span<const Isometry> copies) {
    Skeleton whole{.joints = skeleton.joints, .steps = skeleton.steps};
    const auto joint_in = [&](std::size_t copy, JointIndex joint) {
        return joint == 0 ? 0
                          : static_cast<JointIndex>(joint + copy * (skeleton.joints.size() - 1));
    };
    for (std::size_t i = 1; i < copies.size(); ++i)
        for (const Joint& joint : std::span(skeleton.joints).subspan(1))
            whole.add(
                {joint_in(i, joint.parent), moved(copies[i], joint.at),
                 (copies[i].mirrors ? -joint.heading : joint.heading) + std::arg(copies[i].turn),
                 child_key(joint.key, i)});
    for (std::size_t shape = 0; shape < skeleton.holders.size(); ++shape)
        for (std::size_t i = 0; i < copies.size(); ++i) {
            const auto own = [&](Key key) { return i == 0 ? key : child_key(key, i); };
            const Descent& descent = skeleton.descents[shape];
            whole.holders.push_back(joint_in(i, skeleton.holders[shape]));
            whole.descents.push_back({own(descent.module), own(descent.parent), descent.depth});
        }
    return whole;
}

} // namespace cultivar::lsystem
