// What an individual looks like from a few steps back: a tiny picture to compare it by, and general
// features for the taste model. It is all bytes, so the run file can keep it exactly.
#pragma once

#include "core/pictures/image.hpp"

#include <array>
#include <cmath>
#include <span>

namespace cultivar {

// Each is 0 to 255, and the members of a group are on one scale.
struct Features {
    std::array<std::uint8_t, 29> palette; // how much there is of each of a spread of colours
    std::array<std::uint8_t, 3> ground;   // the commonest colour
    std::array<std::uint8_t, 4> ink;      // the mean colour of the rest, and its chroma
    std::array<std::uint8_t, 3> overall;  // the mean colour
    std::array<std::uint8_t, 64> layout;  // where the ink is, on a grid
    std::array<std::uint8_t, 8> rings;    // and how far from the centre
    std::array<std::uint8_t, 8> bearings; // and along which axes through it
    std::array<std::uint8_t, 4> symmetry; // left–right, top–bottom, half turn, quarter turn
    std::array<std::uint8_t, 3> density;  // coverage, contrast, detail
    std::array<std::uint8_t, 5> scales;   // the share of variation at each size, fine to coarse
    std::array<std::uint8_t, 4> edges;    // the share of edges in each direction
    bool operator==(const Features&) const = default;
};

struct Look {
    static constexpr int side = 24;
    static constexpr int drawn_side = 4 * side; // of the picture that it is made from
    static constexpr std::int64_t version = 1;  // a stored look of another version is made again
    using Plane = std::array<std::uint8_t, side * side>;

    std::array<Plane, 3> tones; // Oklab
    Plane ink;                  // distance from the ground
    Features features;
    bool operator==(const Look&) const = default;

    double coverage() const; // the share of the picture that can be told from its ground
    double contrast() const; // how well it can be told
    double detail() const;   // the mean difference between neighbouring pixels
};

// A picture of any size is centred on a square of its own ground.
Look look_of(const Image& picture);

// Its tiny picture.
Image picture_of(const Look& look);

// How two amounts differ, relative to their size. Those well under `least` count as alike.
inline double unlike(double x, double y, double least) {
    return std::abs(x - y) / (x + y + least);
}

// Each measure runs from 0 for the same picture to about 1.

// Place by place, relative to how much there is to see. Twins are those for whom it is small.
double difference(const Look& a, const Look& b);

// Place by place, on a fixed scale.
double tone_distance(const Look& a, const Look& b);

// Of where the ink is, whatever its colour and however much there is.
double layout_distance(const Look& a, const Look& b);

// The same, with its amount and its grain.
double shape_distance(const Look& a, const Look& b);

// Of the colours, wherever they are.
double colour_distance(const Look& a, const Look& b);

// Both of those together: how far a viewer would say that one has strayed from the other.
double distance(const Look& a, const Look& b);

} // namespace cultivar
