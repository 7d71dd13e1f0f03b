// Points and boxes in the plane. They are plain structs so that the headers which everything
// includes stay light; code that composes transforms uses Eigen.
#pragma once

#include <algorithm>
#include <limits>

namespace cultivar {

struct Point {
    float x = 0, y = 0;
    bool operator==(const Point&) const = default;
};

// An axis-aligned box. It starts empty.
struct Box {
    static constexpr double far = std::numeric_limits<double>::infinity();
    double left = far, bottom = far, right = -far, top = -far;

    bool empty() const { return !(left <= right && bottom <= top); }
    double width() const { return right - left; }
    double height() const { return top - bottom; }

    void include(double x, double y, double radius = 0) {
        left = std::min(left, x - radius);
        right = std::max(right, x + radius);
        bottom = std::min(bottom, y - radius);
        top = std::max(top, y + radius);
    }
};

} // namespace cultivar
