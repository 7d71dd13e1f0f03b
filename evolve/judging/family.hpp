// A random grammar is a family of pictures, one for each seed.
#pragma once

#include "evolve/judging/portrait.hpp"

namespace cultivar {

struct Family {
    std::vector<Genome> members; // others than the genome itself; none if it has no randomness
    double consistency = 1;      // 0 to 1: how alike in palette, density and texture they all are
    double diversity = 0;        // 0 to 1: how differently they are laid out
};

struct Sitting {
    Portrait portrait;      // within the thumbnail budget
    bool is_random = false; // another seed draws another picture
};

Sitting sitting_of(const Genome& genome, const std::stop_token& stop = {});

// The same genome always has the same members. Throws Cancelled.
Family family_of(const Genome& genome, std::size_t members = 5, const std::stop_token& stop = {});

} // namespace cultivar
