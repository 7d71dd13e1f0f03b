#include "evolve/judging/look.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

// The measures that compare two looks.

namespace cultivar {
namespace {

template <std::size_t Size>
double total_gap(const std::array<std::uint8_t, Size>& a, const std::array<std::uint8_t, Size>& b) {
    int sum = 0;
    for (std::size_t i = 0; i < Size; ++i) sum += std::abs(a[i] - b[i]);
    return sum;
}

template <std::size_t Size>
double total(const std::array<std::uint8_t, Size>& bytes) {
    return std::accumulate(bytes.begin(), bytes.end(), 0);
}

double tone_gap(const Look& a, const Look& b) {
    return total_gap(a.tones[0], b.tones[0]) + total_gap(a.tones[1], b.tones[1]) +
           total_gap(a.tones[2], b.tones[2]);
}

// The share of one's ink that would have to move to make the other, on a grid of coarser cells.
template <int Block>
double misplaced(const Look::Plane& a, const Look::Plane& b) {
    constexpr int cells = Look::side / Block;
    const int all_a = static_cast<int>(total(a)) + 1, all_b = static_cast<int>(total(b)) + 1;
    std::array<int, cells * cells> excess{};
    for (int y = 0; y < Look::side; ++y)
        for (int x = 0; x < Look::side; ++x)
            excess[y / Block * cells + x / Block] +=
                a[y * Look::side + x] * all_b - b[y * Look::side + x] * all_a;
    std::int64_t sum = 0;
    for (const int cell : excess) sum += std::abs(cell);
    return static_cast<double>(sum) / (2.0 * all_a * all_b);
}

} // namespace

double difference(const Look& a, const Look& b) {
    constexpr double least_seen = 2.0 * Look::side * Look::side;
    return std::min(1.0, tone_gap(a, b) / (total(a.ink) + total(b.ink) + least_seen));
}

double tone_distance(const Look& a, const Look& b) {
    return std::min(1.0, tone_gap(a, b) / (200.0 * Look::side * Look::side));
}

double layout_distance(const Look& a, const Look& b) {
    return 0.4 * misplaced<1>(a.ink, b.ink) + 0.6 * misplaced<4>(a.ink, b.ink);
}

double shape_distance(const Look& a, const Look& b) {
    const auto grain = [](const Look& look) { return look.detail() / (look.contrast() + 0.02); };
    return std::min(1.0,
                    1.2 * layout_distance(a, b) + 0.3 * (unlike(a.coverage(), b.coverage(), 0.01) +
                                                         unlike(grain(a), grain(b), 0.01)));
}

double colour_distance(const Look& a, const Look& b) {
    const Features &p = a.features, &q = b.features;
    const double palette =
        total_gap(p.palette, q.palette) / (total(p.palette) + total(q.palette) + 1);
    return std::min(1.0, 0.6 * palette +
                             (total_gap(p.ink, q.ink) + total_gap(p.ground, q.ground)) / 400);
}

double distance(const Look& a, const Look& b) {
    // A picture in other colours is still plainly that picture. So is one whose fine lines have all
    // moved, though that is more than a nudge.
    const double overall = std::hypot(shape_distance(a, b), 0.55 * colour_distance(a, b));
    return std::clamp(overall, std::min(0.2, 0.7 * difference(a, b)), 1.0);
}

} // namespace cultivar
