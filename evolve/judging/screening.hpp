// Chooses a grid from more candidates than it has cells, so that every cell is worth a look.
#pragma once

#include "evolve/generation.hpp"
#include "evolve/judging/portrait.hpp"

namespace cultivar {

struct Candidate {
    Individual child;       // with its look, unless it ran away or nothing was changed
    std::size_t mother = 0; // index among the parents
    bool refined = false;   // bred from another candidate of hers
    double stray = 0;       // its distance from her
    double flaws = 0;       // 0 for none; about 1 for each that a viewer would mind
    bool viable = false;    // neither blank, a blot, a runaway nor a twin of something seen
    double liking = 0;      // as the taste model or the goal has it
    double cost = 0;        // of all the above, in the units of cost.hpp
};

// How far a child should stray from its mother at a strength.
double wanted_distance(double strength);

// Fills in `stray`, `flaws` and `viable`. `seen` is what the viewer has already been shown.
void assess(Candidate& candidate, const Portrait& own, const Individual& mother,
            const Portrait& hers, std::span<const Look> seen);

struct GridRequest {
    std::size_t count = 0;
    double wanted_distance = 0;
    std::span<const double> shares; // of the grid that each parent's children should have
    double novelty = 1;             // the share of cells that ignore `liking`
    double devotion = 1;            // how much `liking` counts against straying, flaws and sameness
    bool screens = true;            // if not, only `liking` counts
};

// Indices of up to `count` viable candidates, no two of them twins.
std::vector<std::size_t> choose_grid(std::span<const Candidate> candidates,
                                     const GridRequest& request);

} // namespace cultivar
