#include "evolve/judging/family.hpp"

#include "core/random.hpp"
#include "evolve/judging/portrait.hpp"

#include <algorithm>
#include <cmath>

namespace cultivar {
namespace {

std::uint64_t member_seed(const Genome& genome, std::size_t index) {
    return child_key(seed_of(genome), index) % 1'000'000;
}

double style_distance(const Look& a, const Look& b) {
    const auto unlike = [](double x, double y) { return std::abs(x - y) / (x + y + 1e-3); };
    return std::min(1.0, colour_distance(a, b) + unlike(a.coverage(), b.coverage()) +
                             unlike(a.detail(), b.detail()));
}

} // namespace

bool is_random(const Genome& genome, const std::stop_token& stop) {
    GrowOptions options{.width = Look::drawn_side,
                        .height = Look::drawn_side,
                        .budget = thumbnail_budget,
                        .stop = stop};
    const Scene own = grow(genome, options).scene;
    options.seed = member_seed(genome, 0);
    return grow(genome, options).scene != own;
}

Family family_of(const Genome& genome, std::size_t members, const std::stop_token& stop) {
    Family family;
    if (members == 0 || !is_random(genome, stop)) return family;
    std::vector<Look> looks{look_of(genome, stop)};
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
