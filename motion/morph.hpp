// One picture turning into a relative. Bones and shapes with the same key swing and stretch from
// one pose to the other; the rest shrink into what they hang from, or grow out of it.
#pragma once

#include "motion/rig.hpp"

#include <array>

namespace cultivar::motion {

class Morph {
public:
    Morph(Rig from, Rig to); // of one size

    Scene at(double time) const; // from 0 to 1

private:
    static constexpr std::uint32_t none = UINT32_MAX;

    // A bone that both have. It is placed from the nearest such bone above it in `from`.
    struct SharedBone {
        std::array<JointIndex, 2> bones{};
        std::uint32_t anchor = 0; // among the shared bones
        double zoom = 1;          // its size in `to` over its size in `from`
        bool swings = false; // else there is something between it and its anchor, and it slides
    };

    // A shape of either picture, or of both.
    struct Part {
        std::array<std::uint32_t, 2> shapes{none, none};
        std::array<float, 2> ranks{}; // in the order of painting, from 0 to 1
        std::uint32_t anchor = 0;
        std::uint32_t path = 0;
    };

    struct Frame {
        Vector at, heading{1, 0};
    };

    std::vector<std::uint32_t> share_bones();
    void share_shapes(std::span<const std::uint32_t> anchors);
    void add_lone_shapes(std::size_t side);
    std::vector<Frame> frames_at(double time) const;
    std::vector<Pose> poses_at(std::size_t side, std::span<const Frame> frames, double time) const;
    Shape shared_shape(const Part& part, std::span<const Frame> frames, double time) const;
    Shape lone_shape(const Part& part, std::size_t side, std::span<const Pose> poses,
                     double time) const;
    void add_paths(Scene& scene, double time) const;

    std::array<Rig, 2> rigs_;
    std::vector<SharedBone> shared_;
    std::array<std::vector<std::uint32_t>, 2> shared_as_; // for each bone of each rig, or none
    std::vector<Part> parts_;
    std::vector<std::array<std::uint32_t, 2>> shared_paths_;
};

} // namespace cultivar::motion
