// Four floats that are worked on at once. Every processor has instructions for this width, and they
// round alike, so there is nothing to choose at run time.
#pragma once

#include <bit>
#include <cmath>
#include <cstdint>

namespace cultivar::cfdg {

using Quad = float __attribute__((vector_size(16)));

inline Quad quad(double a, double b, double c, double d) {
    return Quad{static_cast<float>(a), static_cast<float>(b), static_cast<float>(c),
                static_cast<float>(d)};
}

inline Quad quad(double all) {
    return quad(all, all, all, all);
}

// Indices from 4 on are of `second`.
template <int a, int b, int c, int d>
Quad pick(Quad first, Quad second = Quad{}) {
    return __builtin_shufflevector(first, second, a, b, c, d);
}

// Each gives `b` where either is not a number.
inline Quad larger(Quad a, Quad b) {
    return a > b ? a : b;
}

inline Quad smaller(Quad a, Quad b) {
    return a < b ? a : b;
}

inline Quad magnitude(Quad a) {
    return larger(a, -a);
}

// To the nearest whole number, for those under four million.
inline Quad rounded(Quad a) {
    constexpr float no_fraction = 0x1.8p23F;
    return a + no_fraction - no_fraction;
}

inline bool all_at_most(Quad a, Quad b) {
    using Halves = std::uint64_t __attribute__((vector_size(16)));
    const auto halves = std::bit_cast<Halves>(a <= b);
    return (halves[0] & halves[1]) == UINT64_MAX;
}

} // namespace cultivar::cfdg
