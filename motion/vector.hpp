// Steps in the plane as complex numbers, so that one product both turns and scales.
#pragma once

#include "core/scene/geometry.hpp"

#include <cmath>
#include <complex>

namespace cultivar::motion {

using Vector = std::complex<double>;

inline Vector vector_of(Point point) {
    return {point.x, point.y};
}

inline Point point_of(Vector vector) {
    return {static_cast<float>(vector.real()), static_cast<float>(vector.imag())};
}

// Quicker than std::abs, which guards against an overflow that floats cannot cause.
inline double length_of(Vector vector) {
    return std::sqrt(vector.real() * vector.real() + vector.imag() * vector.imag());
}

inline Vector turn_by(double radians) {
    return {std::cos(radians), std::sin(radians)};
}

// The shorter way round from one direction to the other; 0 if either has no length.
inline double angle_between(Vector from, Vector to) {
    const Vector turn = to * std::conj(from);
    return turn == Vector{} ? 0 : std::arg(turn);
}

inline Vector between(Vector from, Vector to, double share) {
    return from * (1 - share) + to * share;
}

inline Vector centre_of(const Box& box) {
    return {(box.left + box.right) / 2, (box.bottom + box.top) / 2};
}

// 0 inside the box, and infinite if it is empty.
inline double gap_between(Vector point, const Box& box) {
    return length_of({std::max({box.left - point.real(), point.real() - box.right, 0.0}),
                      std::max({box.bottom - point.imag(), point.imag() - box.top, 0.0})});
}

// From 0 to 1 as `share` goes from 0 to 1, starting and stopping gently.
inline double eased(double share) {
    share = std::clamp(share, 0.0, 1.0);
    return share * share * (3 - 2 * share);
}

} // namespace cultivar::motion
