#include "evolve/judging/family.hpp"

#include "core/random.hpp"

#include <algorithm>
#include <cmath>

namespace cultivar {
namespace {

std::uint64_t member_seed(const Genome& genome, std::size_t index) {
    return child_key(seed_of(genome), index) % 1'000'000;
}

double style_distance(const Look& a, const Look& b) {
    return std::min(1.0, colour_distance(a, b) + unlike(a.coverage(), b.coverage(), 1e-3) +
                             unlike(a.detail(), b.detail(), 1e-3));
}

} // namespace

Sitting sitting_of(const Genome& genome, const std::stop_token& stop) {
    GrowOptions options{.budget = thumbnail_budget, .stop = stop};
    const Growth own = grow_small(genome, options);
    options.seed = member_seed(genome, 0);
    return {portrait_of(own, options), grow_small(genome, options).scene != own.scene};
}

Family family_of(const Genome& genome, std::size_t members, const std::stop_token& stop) {
    Family family;
    if (members == 0) return family;
    const Sitting sitting = sitting_of(genome, stop);
    if (!sitting.is_random) return family;
    std::vector<Look> looks{sitting.portrait.look};
    double style = 0, layout = 0, pairs = 0;
    for (std::size_t i = 0; i < members; ++i) {
        family.members.push_back(with_seed(genome, member_seed(genome, i)));
        const Look look = look_of(family.members.back(), stop);
        for (const Look& other : looks) {
            style += style_distance(look, other);
            layout += shape_distance(look, other);
            ++pairs;
        }
        looks.push_back(look);
    }
    family.consistency = 1 - style / pairs;
    family.diversity = layout / pairs;
    return family;
}

} // namespace cultivar
