#include "evolve/judging/family.hpp"

#include "core/random.hpp"
#include "render/cpu/rasterise.hpp"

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

// Whether another seed gives other shapes than these.
bool is_random(const Genome& genome, const Growth& own, GrowOptions options) {
    options.seed = member_seed(genome, 0);
    return grow_small(genome, options).scene != own.scene;
}

} // namespace

Sitting sitting_of(const Genome& genome, const std::stop_token& stop) {
    const GrowOptions options{.budget = thumbnail_budget, .stop = stop};
    const Growth own = grow_small(genome, options);
    return {portrait_of(own, options), is_random(genome, own, options)};
}

Family family_of(const Genome& genome, std::size_t members, const std::stop_token& stop) {
    Family family;
    if (members == 0) return family;
    const GrowOptions options{.budget = thumbnail_budget, .stop = stop};
    const Growth own = grow_small(genome, options);
    if (!is_random(genome, own, options)) return family;
    std::vector<Look> looks{look_of(rasterise(own.scene, stop))};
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
