// Who descends from whom in a whole run, without the sources: a few bytes for each individual.
#pragma once

#include "evolve/generation.hpp"

namespace cultivar {

struct Pedigree {
    // An individual in one generation. A survivor has an entry in each that it lives through.
    struct Entry {
        IndividualId individual = 0;
        int fitness = 0;
        std::vector<IndividualId> parents;
        bool operator==(const Entry&) const = default;
    };
    struct Grid {
        GenerationId id = 0, parent = 0;
        std::vector<Entry> entries; // oldest first, with those that were displaced
        bool operator==(const Grid&) const = default;
    };

    std::vector<Grid> grids; // oldest first
};

} // namespace cultivar
