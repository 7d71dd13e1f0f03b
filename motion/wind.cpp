#include "motion/wind.hpp"

#include "core/scene/extent.hpp"

#include <numbers>

namespace cultivar::motion {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;

// As shares of the picture's size.
constexpr double twig_length = 0.04, usual_girth = 0.008;
constexpr double breeze_sway = 0.04, storm_sway = 0.4; // the farthest that anything moves

// Length over girth.
constexpr double squat = 3, slender = 10;

constexpr double weight = 2; // of what hangs, as a force

constexpr int trial_count = 8; // moments at which the sway is measured

struct Limb {
    double length = 0; // to its farthest tip
    double step = 0;   // to the farthest bone that it carries
    int children = 0;
};

std::vector<Limb> limbs_of(const Rig& rig) {
    std::vector<Limb> limbs(rig.bones.size());
    for (std::size_t i = limbs.size(); i-- > 1;) {
        const Bone& bone = rig.bones[i];
        Limb &limb = limbs[i], &parent = limbs[bone.parent];
        limb.length = std::max(limb.length, bone.reach);
        if (limb.children == 0) limb.step = bone.reach;
        if (!bone.is_attached) continue;
        const double offset = length_of(rig.offset_of(bone));
        parent.length = std::max(parent.length, offset + limb.length);
        parent.step = std::max(parent.step, offset);
        ++parent.children;
    }
    return limbs;
}

} // namespace

Wind::Wind(Rig rig, double strength) : rig_(std::move(rig)), strength_(strength) {
    make_springs();
    constexpr double slight = 0.01;
    double sway = 0;
    for (int trial = 0; trial < trial_count; ++trial) {
        const std::vector<Pose> poses = poses_at(1.0 * trial / trial_count, slight);
        for (std::size_t i = 0; i < poses.size(); ++i)
            sway = std::max(sway, length_of(poses[i].at - rig_.bones[i].at) / slight);
    }
    const double most = std::lerp(breeze_sway, storm_sway, strength) * rig_.size();
    if (sway > most) gain_ = most / sway;
    keep_in_frame();
}

// A limb's curvature is inverse to the length that is left beyond it, and greater if it is thin.
void Wind::make_springs() {
    const std::vector<Limb> limbs = limbs_of(rig_);
    const double twig = twig_length * rig_.size();
    std::vector<double> suppleness(limbs.size());
    springs_.resize(limbs.size());
    for (std::size_t i = 1; i < limbs.size(); ++i) {
        const Bone& bone = rig_.bones[i];
        const Limb& limb = limbs[i];
        Spring& spring = springs_[i];
        const double share = limb.length / (limbs[bone.parent].length + 1e-9);
        const bool branches = bone.parent != 0 && limbs[bone.parent].children > 1;
        spring.phase =
            springs_[bone.parent].phase - 2 * length_of(rig_.offset_of(bone)) / rig_.size();
        if (branches)
            spring.phase += 5 * (unit_interval(bone.key) - 0.5) * (1 - std::min(share, 1.0));
        suppleness[i] = suppleness[bone.parent];
        if (bone.reach == 0) continue;

        const double girth = std::max(bone.girth, 1e-4 * rig_.size());
        suppleness[i] =
            std::max(suppleness[i], eased((limb.length / girth - squat) / (slender - squat)));
        const double thinness =
            std::clamp(std::pow(usual_girth * rig_.size() / girth, 0.4), 0.3, 2.0);
        spring.give = suppleness[i] * thinness * limb.step / (limb.length + twig);
        spring.quickness = 2 * twig / (limb.length + 2 * twig);
        const Vector to_ink = centre_of(bone.ink) - bone.at;
        spring.direction = length_of(to_ink) > 0.1 * bone.reach ? to_ink / length_of(to_ink)
                                                                : bone.heading * Vector{0, 1};
    }
}

// A picture that was wholly in its frame stays so; one that runs off it keeps its frame.
void Wind::keep_in_frame() {
    View& view = rig_.scene.view;
    const Box frame = bounds_of(view);
    Box swept = bounds_of(rig_.scene);
    if (swept.empty() || swept.left < frame.left || swept.right > frame.right ||
        swept.bottom < frame.bottom || swept.top > frame.top)
        return;
    const double margin = 0.015 * rig_.size();
    swept = frame;
    for (int trial = 0; trial < 2 * trial_count; ++trial) {
        const Box ink = bounds_of(at(0.5 * trial / trial_count));
        swept.include(ink.left, ink.bottom, margin);
        swept.include(ink.right, ink.top, margin);
    }
    view = {view.width, view.height, centre_of(swept).real(), centre_of(swept).imag(),
            std::min(view.width / swept.width(), view.height / swept.height())};
}

// Every wave goes a whole number of times into the period.
std::vector<Pose> Wind::poses_at(double time, double gain) const {
    const double now = full_turn * (time - std::floor(time));
    const double lean = std::lerp(0.05, 1.2, strength_ * std::sqrt(strength_));
    const double swing = std::lerp(0.05, 0.27, strength_);
    return pose_bones(rig_, [&](std::size_t i, const Pose& pose) {
        const Spring& spring = springs_[i];
        if (spring.give == 0) return pose.turn;
        const double here = now - 1.5 * rig_.bones[i].at.real() / rig_.size();
        const double gust = 0.62 + 0.28 * std::sin(here) + 0.12 * std::sin(3 * here + 1);
        const double slow = std::sin(2 * now + spring.phase);
        const double quick = std::lerp(std::sin(4 * now + 2 * spring.phase),
                                       1.5 * std::sin(7 * now + 3 * spring.phase), strength_);
        const double across = (pose.turn * spring.direction).imag();
        const double force =
            gust * (swing * std::lerp(slow, 1.5 * quick, spring.quickness) - lean * across);
        // What hangs goes on hanging, however its branch is turned.
        const double plumb =
            std::min(weight * spring.give * std::max(-spring.direction.imag(), 0.0), 1.0);
        return pose.turn * turn_by(gain * spring.give * force - plumb * pose.turn.imag());
    });
}

Scene Wind::at(double time) const {
    return posed(rig_, poses_at(time, gain_));
}

} // namespace cultivar::motion
