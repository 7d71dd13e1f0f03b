// What the `Turtle3D` turtle leaves in space, before any camera sees it.
#pragma once

#include "core/lsystem/turtle/parts.hpp"

namespace cultivar::lsystem {

using Point3 = std::array<float, 3>;

struct Mark {
    // A rim is a polygon's outline. A part stands at `from` and points toward `to`. Its
    // `first_corner` is its index among the figure's parts.
    enum class Kind : std::uint8_t { stroke, ball, face, rim, part };

    Kind kind = Kind::stroke;
    bool in_pixels = false; // whether the width is in pixels of an 800 px picture
    Colour colour;
    float width = 0;
    Point3 from{}, to{};
    std::uint32_t first_corner = 0, corner_count = 0;
};

struct Figure {
    std::vector<Mark> marks;
    std::vector<Point3> corners;
    std::vector<std::pair<std::uint32_t, PartArguments>> parts;
    std::vector<Key> keys; // of the module that left each mark, if a genealogy is kept
    Point3 least{}, most{};
    bool cut_short = false;
    std::uint64_t non_finite = 0; // modules skipped

    std::span<const Point3> corners_of(const Mark& mark) const {
        return std::span(corners).subspan(mark.first_corner, mark.corner_count);
    }
    float extent() const {
        return std::max({most[0] - least[0], most[1] - least[1], most[2] - least[2]});
    }
    bool is_flat() const { return most[2] - least[2] <= 1e-6F * extent(); }
};

// Stops at `most_marks`. Throws Cancelled.
Figure trace_figure(const Derivation& derivation, const Program& program, std::uint64_t most_marks,
                    const std::stop_token& stop);

} // namespace cultivar::lsystem
