#include "core/lsystem/space/obj.hpp"

#include "core/platform/cancel.hpp"

#include <Eigen/Geometry>
#include <fmt/format.h>

#include <cmath>
#include <numbers>
#include <utility>

namespace cultivar::lsystem {
namespace {

using Eigen::Vector3f;

constexpr int tube_sides = 8, ball_rings = 5;
constexpr float figure_pixels = 720; // across a figure, in the picture that widths are given for
constexpr float least_pixels = 0.5F;
constexpr std::size_t bytes_per_piece = 1 << 20;

class ObjWriter {
public:
    explicit ObjWriter(const Figure& figure) : figure_(figure) {}

    void add(const Mark& mark) {
        if (mark.colour.a == 0) return;
        colour_ = fmt::format("{:.3g} {:.3g} {:.3g}", mark.colour.r / 65535.0,
                              mark.colour.g / 65535.0, mark.colour.b / 65535.0);
        const float radius =
            (mark.in_pixels ? std::max(mark.width, least_pixels) * figure_.extent() / figure_pixels
                            : mark.width) /
            2;
        const std::span<const Point3> corners = figure_.corners_of(mark);
        switch (mark.kind) {
        case Mark::Kind::stroke: return tube(mark.from, mark.to, radius);
        case Mark::Kind::ball: return ball(mark.from, radius);
        case Mark::Kind::face: return polygon(corners);
        case Mark::Kind::part: return; // it is a picture, and has no body
        case Mark::Kind::rim:
            for (std::size_t i = 0; i < corners.size(); ++i)
                tube(corners[i], corners[(i + 1) % corners.size()], radius);
        }
    }

    std::string text = "# Made with Cultivar\no figure\n";

private:
    struct Ring {
        Vector3f centre;
        float radius;
    };

    void vertex(const Vector3f& point) {
        fmt::format_to(std::back_inserter(text), "v {:.6g} {:.6g} {:.6g} {}\n", point.x(),
                       point.y(), point.z(), colour_);
        ++vertices_;
    }

    // The vertices from `first`, going by `stride`.
    void face(std::int64_t first, std::int64_t count, std::int64_t stride) {
        text += 'f';
        for (std::int64_t i = 0; i < count; ++i)
            fmt::format_to(std::back_inserter(text), " {}", first + i * stride);
        text += '\n';
    }

    // A closed surface through rings that follow each other along `axis`.
    void lathe(std::span<const Ring> rings, const Vector3f& axis) {
        const Vector3f u = axis.unitOrthogonal(), v = axis.cross(u);
        const std::int64_t first = vertices_ + 1;
        for (const Ring& ring : rings) {
            for (int side = 0; side < tube_sides; ++side) {
                const float turn = 2 * std::numbers::pi_v<float> * side / tube_sides;
                vertex(ring.centre + ring.radius * (std::cos(turn) * u + std::sin(turn) * v));
            }
        }
        const std::int64_t last = vertices_ + 1 - tube_sides;
        for (std::int64_t ring = first; ring < last; ring += tube_sides) {
            for (int side = 0; side < tube_sides; ++side) {
                const std::int64_t a = ring + side, b = ring + (side + 1) % tube_sides;
                fmt::format_to(std::back_inserter(text), "f {} {} {} {}\n", a, b, b + tube_sides,
                               a + tube_sides);
            }
        }
        face(first + tube_sides - 1, tube_sides, -1);
        face(last, tube_sides, 1);
    }

    void tube(const Point3& from, const Point3& to, float radius) {
        const Vector3f start(from.data()), end(to.data());
        if ((end - start).norm() < radius / 8) return ball(from, radius);
        if (radius > 0)
            lathe(std::array{Ring{start, radius}, Ring{end, radius}}, (end - start).normalized());
    }

    void ball(const Point3& centre, float radius) {
        std::array<Ring, ball_rings> rings;
        for (int i = 0; i < ball_rings; ++i) {
            const float slope = std::numbers::pi_v<float> * (i + 0.5F) / ball_rings;
            rings[i] = {Vector3f(centre.data()) - radius * std::cos(slope) * Vector3f::UnitY(),
                        radius * std::sin(slope)};
        }
        if (radius > 0) lathe(rings, Vector3f::UnitY());
    }

    void polygon(std::span<const Point3> corners) {
        if (corners.size() < 3) return;
        for (const Point3& corner : corners) vertex(Vector3f(corner.data()));
        const auto count = static_cast<std::int64_t>(corners.size());
        face(vertices_ - count + 1, count, 1);
    }

    const Figure& figure_;
    std::string colour_;
    std::int64_t vertices_ = 0;
};

} // namespace

void write_obj(const Figure& figure, const ByteSink& out, const std::stop_token& stop) {
    ObjWriter writer(figure);
    for (const Mark& mark : figure.marks) {
        writer.add(mark);
        if (writer.text.size() < bytes_per_piece) continue;
        throw_if_stopped(stop);
        out(std::exchange(writer.text, {}));
    }
    out(writer.text);
}

} // namespace cultivar::lsystem
