#include "evolve/judging/edges.hpp"

#include <algorithm>
#include <complex>
#include <numbers>
#include <numeric>
#include <utility>

namespace cultivar {
namespace {

constexpr int side = Look::side, drawn_side = Look::drawn_side, block = drawn_side / side;
constexpr int cells = side * side;
constexpr int faintest_edge = 5, clear_edge = 16; // steps between neighbours, of 255

// The steps to the right and downward across a square of four pixels, in its steepest channel.
struct Gradient {
    int across = 0, down = 0, strength = 0;
};

Gradient gradient_at(const Image& picture, int x, int y) {
    const int right = std::min(x + 1, drawn_side - 1), below = std::min(y + 1, drawn_side - 1);
    const Pixel a = picture.at(x, y), b = picture.at(right, y), c = picture.at(x, below),
                d = picture.at(right, below);
    Gradient steepest;
    if (a == b && a == c && a == d) return steepest;
    for (const auto channel : {&Pixel::r, &Pixel::g, &Pixel::b}) {
        const int across = b.*channel + d.*channel - a.*channel - c.*channel,
                  down = c.*channel + d.*channel - a.*channel - b.*channel;
        const int strength = (std::abs(across) + std::abs(down)) / 2;
        if (strength > steepest.strength) steepest = {across, down, strength};
    }
    return steepest;
}

// The best correlation of the edges with themselves, turned or mirrored about their centre.
double symmetry_of(const Look::Plane& edges) {
    constexpr int rings = 8, spokes = 48;
    static const auto bearings = [] {
        std::array<std::complex<float>, spokes> all;
        for (int i = 0; i < spokes; ++i)
            all[i] = std::polar(1.0F, 2 * std::numbers::pi_v<float> * i / spokes);
        return all;
    }();
    std::complex<float> centre;
    float mass = 1;
    for (int y = 0; y < side; ++y)
        for (int x = 0; x < side; ++x)
            centre += std::complex<float>(x, y) * static_cast<float>(edges[y * side + x]),
                mass += edges[y * side + x];
    centre /= mass;
    const auto sample = [&](std::complex<float> at) {
        const float x = std::clamp(at.real(), 0.0F, side - 1.001F),
                    y = std::clamp(at.imag(), 0.0F, side - 1.001F);
        const std::uint8_t* corner = &edges[static_cast<int>(y) * side + static_cast<int>(x)];
        const float u = x - std::floor(x), v = y - std::floor(y);
        return (corner[0] * (1 - u) + corner[1] * u) * (1 - v) +
               (corner[side] * (1 - u) + corner[side + 1] * u) * v;
    };

    std::array<float, spokes> turned{}, mirrored{}; // by the angle of the turn, or of the mirror
    for (int ring = 0; ring < rings; ++ring) {
        std::array<float, 2 * spokes> around; // twice over, so that no index wraps
        for (int i = 0; i < spokes; ++i) around[i] = sample(centre + bearings[i] * (4.0F + ring));
        const float mean = std::accumulate(&around[0], &around[spokes], 0.0F) / spokes;
        for (int i = 0; i < spokes; ++i) around[i + spokes] = around[i] -= mean;
        for (int i = 0; i < spokes; ++i)
            for (int k = 0; k < spokes; ++k) {
                turned[k] += around[i] * around[i + k];
                mirrored[k] += around[i] * around[spokes - i + k];
            }
    }
    // Slight turns match in any smooth picture.
    const float best = std::max(*std::max_element(&turned[spokes / 8], &turned[spokes / 2 + 1]),
                                *std::ranges::max_element(mirrored));
    return best / (turned[0] + 1);
}

// Over the pixels that are not of the commonest colour, at three bits a channel.
double richness_of(const Image& picture) {
    std::array<int, 512> counts{};
    for (const Pixel pixel : picture.pixels)
        ++counts[(pixel.r >> 5) << 6 | (pixel.g >> 5) << 3 | pixel.b >> 5];
    *std::ranges::max_element(counts) = 0;
    const double all = std::accumulate(counts.begin(), counts.end(), 0);
    double bits = 0;
    for (const int count : counts)
        if (count > 0) bits -= count / all * std::log2(count / all);
    return bits / 9;
}

// Cells belong to one piece if they touch, even at a corner, and each has some edges or some ink.
double unity_of(const Look& look) {
    std::array<bool, cells> is_left;
    for (int cell = 0; cell < cells; ++cell)
        is_left[cell] = look.edges[cell] > 0 || look.ink[cell] > clear_edge;
    int all = 1, largest = 0;
    for (int first = 0; first < cells; ++first) {
        if (!std::exchange(is_left[first], false)) continue;
        int piece = 0;
        for (std::vector open{first}; !open.empty();) {
            const int x = open.back() % side, y = open.back() / side;
            piece += look.edges[open.back()];
            open.pop_back();
            for (int v = std::max(y - 1, 0); v <= std::min(y + 1, side - 1); ++v)
                for (int u = std::max(x - 1, 0); u <= std::min(x + 1, side - 1); ++u)
                    if (std::exchange(is_left[v * side + u], false)) open.push_back(v * side + u);
        }
        all += piece, largest = std::max(largest, piece);
    }
    return 1.0 * largest / all;
}

// Vivid, light greens and cyans are what a hue that wanders runs into.
bool glares(const Look& look, int cell) {
    const Oklab colour = look.tone_at(cell);
    return colour.lightness > 0.68 && colour.green_red < -0.11;
}

} // namespace

void measure_edges(const Image& picture, Look& look) {
    std::vector<std::uint8_t> strengths(picture.pixels.size());
    std::array<float, cells> stretch{}, shear{}, energy{}; // the structure tensor of each cell
    std::array<int, cells> clear{};
    int sum = 1, count = 1;
    for (int y = 0; y < drawn_side; ++y)
        for (int x = 0; x < drawn_side; ++x) {
            const auto [across, down, strength] = gradient_at(picture, x, y);
            if (strength < faintest_edge) continue;
            const int cell = y / block * side + x / block;
            strengths[y * drawn_side + x] = static_cast<std::uint8_t>(std::min(strength, 255));
            sum += strength, ++count;
            clear[cell] += strength >= clear_edge;
            stretch[cell] += across * across - down * down, shear[cell] += 2 * across * down;
            energy[cell] += across * across + down * down;
        }

    // Any edge of more than the usual strength counts the same, so a palette makes no difference.
    std::array<int, cells> density{};
    for (int y = 0; y < drawn_side; ++y)
        for (int x = 0; x < drawn_side; ++x)
            density[y / block * side + x / block] +=
                std::min<int>(strengths[y * drawn_side + x], sum / count);
    const std::int64_t all = std::accumulate(density.begin(), density.end(), 1);
    double detail = 0, filled = 0, flat = 0, glaring = 0, aligned = 0, edged = 1e-9;
    for (int cell = 0; cell < cells; ++cell) {
        look.edges[cell] = static_cast<std::uint8_t>(std::min<std::int64_t>(
            255, std::int64_t{density[cell]} * Look::mean_edge * cells / all));
        detail += std::pow(1.0 * clear[cell] / (block * block), 2);
        filled += clear[cell] > 0;
        flat += clear[cell] < block && look.ink[cell] > clear_edge;
        glaring += glares(look, cell);
        if (clear[cell] > 0)
            aligned += std::hypot(stretch[cell], shear[cell]) / energy[cell], ++edged;
    }
    const auto byte = [](double share) {
        return static_cast<std::uint8_t>(std::lround(255 * std::clamp(share, 0.0, 1.0)));
    };
    look.measures = {.detail = byte(std::sqrt(detail / cells)),
                     .fill = byte(filled / cells),
                     .flat = byte(flat / cells),
                     .order = byte(symmetry_of(look.edges)),
                     .coherence = byte(aligned / edged),
                     .richness = byte(richness_of(picture)),
                     .unity = byte(unity_of(look)),
                     .glare = byte(glaring / cells)};
}

} // namespace cultivar
