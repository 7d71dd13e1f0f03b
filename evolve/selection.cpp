#include "evolve/selection.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace cultivar {

std::vector<int> fitness_of(std::span<const Cell> cells) {
    std::vector<int> fitness;
    for (const Cell& cell : cells) fitness.push_back(cell.fitness);
    return fitness;
}

std::vector<double> published_chances(std::span<const int> fitness, const Settings& settings) {
    const auto all = static_cast<double>(fitness.size());
    std::vector<double> chances;
    for (const int own : fitness) {
        const auto worse = static_cast<double>(
            std::ranges::count_if(fitness, [&](int value) { return value < own; }));
        const auto equal = static_cast<double>(std::ranges::count(fitness, own));
        if (settings.selection == Selection::rank) {
            const double rank = worse + (equal + 1) / 2;
            chances.push_back(rank / (all * (all + 1) / 2));
        } else { // the best of the entrants has this fitness: none is better, and not all are worse
            const int size = settings.tournament_size;
            chances.push_back(
                (std::pow((worse + equal) / all, size) - std::pow(worse / all, size)) / equal);
        }
    }
    return chances;
}

std::vector<double> selection_chances(std::span<const int> fitness, const Settings& settings) {
    std::vector<int> rated(fitness.begin(), fitness.end());
    std::erase(rated, 0);
    if (rated.empty()) return published_chances(fitness, settings);
    const std::vector<double> among_rated = published_chances(rated, settings);
    std::vector<double> chances;
    auto next = among_rated.begin();
    for (const int own : fitness) chances.push_back(own == 0 ? 0 : *next++);
    return chances;
}

std::vector<std::size_t> apportion(std::span<const double> weights, std::size_t count,
                                   Random& random) {
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    std::vector<std::size_t> numbers(weights.size());
    if (!(total > 0)) return numbers;
    const double offset = random.uniform();
    double sum = 0;
    std::size_t given = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        sum += weights[i];
        const auto reached =
            static_cast<std::size_t>(sum / total * static_cast<double>(count) + offset);
        given += numbers[i] = std::min(reached, count) - given;
    }
    return numbers;
}

std::vector<std::size_t> choose_survivors(std::span<const int> fitness, const Settings& settings,
                                          Random& random) {
    // The published algorithm has elites even among the unrated.
    const bool is_published = settings.plain;
    std::vector<std::size_t> best;
    std::vector<double> scores;
    for (std::size_t i = 0; i < fitness.size(); ++i) {
        scores.push_back(fitness[i] + random.uniform() / 2);
        if (is_published || fitness[i] > 0) best.push_back(i);
    }
    std::ranges::stable_sort(best,
                             [&](std::size_t a, std::size_t b) { return scores[a] > scores[b]; });
    const bool keeps_favourites = settings.keep_favourites && !is_published;
    best.resize(std::min<std::size_t>(best.size(), keeps_favourites ? settings.population / 2
                                                                    : settings.elites));
    return best;
}

} // namespace cultivar
