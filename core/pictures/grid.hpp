// A small picture or a list of numbers, for expressions to look values up in.
#pragma once

#include "core/pictures/image.hpp"

namespace cultivar {

struct Grid {
    Image picture; // opaque; empty for a list
    std::vector<double> numbers;

    bool is_picture() const { return numbers.empty(); }
    bool operator==(const Grid&) const = default;
};

} // namespace cultivar
