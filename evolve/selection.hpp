// Chooses parents and elites by their fitness.
#pragma once

#include "core/random.hpp"
#include "evolve/generation.hpp"
#include "evolve/settings/settings.hpp"

#include <span>
#include <vector>

namespace cultivar {

std::vector<int> fitness_of(std::span<const Cell> cells);

// The chance that one selection picks each individual. Equal fitness shares a rank. Unless the
// settings are plain, once anything is rated only the rated have a chance.
std::vector<double> selection_chances(std::span<const int> fitness, const Settings& settings);

// The indices of the best, best first, with ties broken at random. Unless the settings are plain,
// only the rated count.
std::vector<std::size_t> choose_elites(std::span<const int> fitness, const Settings& settings,
                                       Random& random);

} // namespace cultivar
