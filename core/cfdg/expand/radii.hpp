// How far each shape's ink can lie from its origin, and how large any one piece of it can be,
// however its rules turn out.
#pragma once

#include "core/cfdg/expand/placings.hpp"

namespace cultivar::cfdg {

// There is a radius for each of the program's shapes, in that shape's own units. It is never too
// small, and is infinite where the design allows no bound: where a size comes from a parameter,
// say.
class Radii {
public:
    explicit Radii(const Program& program);

    std::vector<double> of_wholes() const;

    // Half the side of the upright box about the largest primitive or path that a shape leads to.
    std::vector<double> of_pieces() const;

private:
    const Program& program_;
    std::vector<std::vector<Placing>> placings_; // by the shape that places
    std::vector<double> own_;                    // of what has no rules; zero for the rest
};

} // namespace cultivar::cfdg
