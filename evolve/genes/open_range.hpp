// The values that a variable's comment offers for it: "(5 to 12)" or "(45, 60 or 90)".
#pragma once

#include "core/random.hpp"

#include <optional>
#include <vector>

namespace cultivar {

struct OpenRange {
    std::vector<double> values; // its two ends, or all that it lists
    bool is_list = false;
    double step = 1; // of the last digit that its ends are written with

    double draw(Random& random) const;
    double nearest(double value) const;
};

// Nothing unless the note ends with one.
std::optional<OpenRange> open_range_in(std::string_view note);

} // namespace cultivar
