// Chooses parents and survivors by their fitness.
#pragma once

#include "core/random.hpp"
#include "evolve/generation.hpp"
#include "evolve/settings/settings.hpp"

#include <span>
#include <vector>

namespace cultivar {

std::vector<int> fitness_of(std::span<const Cell> cells);

// The chance that one selection among all of these picks each. Equal fitness shares a rank.
std::vector<double> published_chances(std::span<const int> fitness, const Settings& settings);

// The same among the rated alone, if there are any, so that a favourite is not drowned by the rest.
std::vector<double> selection_chances(std::span<const int> fitness, const Settings& settings);

// Shares out a count in proportion to the weights, each to within one: Baker's stochastic universal
// sampling. Nothing is shared out if no weight is positive.
std::vector<std::size_t> apportion(std::span<const double> weights, std::size_t count,
                                   Random& random);

// The indices of those that pass on unchanged, best first, with ties broken at random: the
// favourites, up to half of the population, or else the elites.
std::vector<std::size_t> choose_survivors(std::span<const int> fitness, const Settings& settings,
                                          Random& random);

} // namespace cultivar
