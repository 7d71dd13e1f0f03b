#include "motion/sprouting.hpp"

#include <numeric>

namespace cultivar::motion {
namespace {

constexpr double ripening = 0.3;   // the share of the time that one part takes
constexpr double closed = 0.7;     // the share of its angle that a new branch lacks
constexpr double widest_fork = 2;  // radians: beyond this a turn is not a fork
constexpr double nesting = 0.15;   // what begins where its parent does waits this much of its reach
constexpr double steadiness = 0.3; // 1 spreads at an even speed; 0 adds ink at an even rate

// From 0 to 1, and never before the parent's.
std::vector<double> ages_of(const Rig& rig) {
    const std::vector<Bone>& bones = rig.bones;
    std::vector<double> distances(bones.size());
    for (std::size_t i = 1; i < bones.size(); ++i) {
        const JointIndex parent = bones[i].parent;
        const double step = parent == 0 ? 0 : length_of(rig.offset_of(bones[i]));
        distances[i] = distances[parent] + std::max(step, nesting * bones[parent].reach);
    }
    std::vector<JointIndex> order(bones.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](JointIndex i) { return distances[i]; });
    const auto first =
        std::ranges::find_if(order, [&](JointIndex i) { return bones[i].reach > 0; });
    const double nearest = first == order.end() ? 0 : distances[*first];

    // Bones that are as far out as each other share a birth, so that symmetry is kept.
    std::vector<double> ages(bones.size());
    double ink = 0, ink_before = 0, distance = 0;
    for (const JointIndex i : order) {
        if (distances[i] > distance + 0.01) ink_before = ink, distance = distances[i];
        ages[i] = ink_before;
        ink += std::sqrt(bones[i].reach * bones[i].girth);
    }
    for (std::size_t i = 0; i < bones.size(); ++i)
        ages[i] = std::lerp(ages[i] / std::max(ink_before, 1e-9),
                            std::max(distances[i] - nearest, 0.0) /
                                std::max(distances[order.back()] - nearest, 0.01),
                            steadiness);
    return ages;
}

} // namespace

Sprouting::Sprouting(Rig rig) : rig_(std::move(rig)), buds_(rig_.bones.size()) {
    const std::vector<double> ages = ages_of(rig_);
    const double last = *std::ranges::max_element(ages);
    std::vector<int> children(buds_.size());
    for (const Bone& bone : rig_.bones) ++children[bone.parent];
    for (std::size_t i = 1; i < buds_.size(); ++i) {
        const Bone &bone = rig_.bones[i], &parent = rig_.bones[bone.parent];
        buds_[i].birth = last > 0.01 ? ages[i] / last * (1 - ripening) : 0;
        const double angle = angle_between(parent.heading, bone.heading);
        const bool is_joined = bone.is_attached && (parent.reach > 0 || bone.is_nested);
        if (bone.parent != 0 && children[bone.parent] > 1 && is_joined &&
            std::abs(angle) < widest_fork)
            buds_[i].opening = closed * angle;
    }
    span_ = last > 0.01 ? ripening : 1;
}

Scene Sprouting::at(double time) const {
    std::vector<Pose> poses = pose_bones(rig_, [&](std::size_t i, const Pose& pose) {
        const double ripeness = eased((time - buds_[i].birth) / span_);
        const double size = length_of(pose.turn);
        if (size == 0) return Vector{};
        const Vector turn = pose.turn * turn_by(buds_[i].opening * (ripeness - 1));
        return rig_.bones[i].reach > 0 ? turn * (ripeness / size) : turn;
    });
    Scene scene = posed(rig_, poses);

    // What the ground holds covers the picture, and cannot grow.
    auto shape = scene.shapes.begin();
    for (const JointIndex holder : rig_.holders) {
        if (holder == 0) fade(*shape, eased(time / ripening));
        shape += poses[holder].turn != Vector{};
    }
    return scene;
}

} // namespace cultivar::motion
