// Makes one child from its parents, by choosing operators and applying them.
#pragma once

#include "evolve/operators/breeder.hpp"

namespace cultivar {

struct Parent {
    const Individual* individual = nullptr;
    std::unique_ptr<Stock> stock;
    bool is_random = false; // if so, a child may get a new seed
};

Parent study(const Individual& individual);

// `father` may be null. `strength` stands in for the one in the settings, so that a caller can try
// harder or more gently. The child has no changes if no operator found anything to do.
Individual conceive(const Parent& mother, const Parent* father, const Settings& settings,
                    double strength, Key key);

} // namespace cultivar
