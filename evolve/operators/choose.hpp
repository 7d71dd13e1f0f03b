// A weighted choice among the things that an operator could work on.
#pragma once

#include "core/random.hpp"

#include <algorithm>
#include <vector>

namespace cultivar {

// Null if nothing has a positive weight.
template <class Range, class Weigh>
auto choose(Range& candidates, Random& random, const Weigh& weigh) -> decltype(&candidates[0]) {
    std::vector<double> weights;
    weights.reserve(std::size(candidates));
    for (auto& candidate : candidates) weights.push_back(weigh(candidate));
    if (std::ranges::none_of(weights, [](double weight) { return weight > 0; })) return nullptr;
    return &candidates[random.weighted(weights)];
}

} // namespace cultivar
