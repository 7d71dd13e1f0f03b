#include "evolve/stages/plan.hpp"

#include "evolve/selection.hpp"

#include <algorithm>

namespace cultivar {
namespace {

double at_strength(const std::array<double, 3>& values, double strength) {
    return strength < 0.5 ? std::lerp(values[0], values[1], std::pow(2 * strength, 2))
                          : std::lerp(values[1], values[2], 2 * strength - 1);
}

// By ChildKind. A kind whose operators the settings have all ruled out has no share. `crossing` is
// 1 for a mother whose mates are all of other families, and 0 if she has none.
std::vector<double> kind_shares(const Settings& settings, double crossing) {
    const double forms = at_strength(tuning.new_form_share, settings.strength);
    const double colours = at_strength(tuning.new_colours_share, settings.strength);
    const double crosses = forms * tuning.hybrid_share * crossing;
    const double grafts = crosses * tuning.graft_share;
    const double arranged = forms * tuning.arrangement_share * (1 - crossing);
    std::vector<double> shares{
        forms - crosses - arranged,         arranged, grafts, crosses - grafts,
        std::max(0.0, 1 - forms - colours), colours};
    for (std::size_t kind = 0; kind < shares.size(); ++kind)
        if (std::ranges::none_of(operators(), [&](const OperatorInfo& info) {
                return info.makes == static_cast<ChildKind>(kind) &&
                       weight_of(info, settings) > 0 &&
                       (settings.focus != Focus::colour || info.changes == Focus::colour);
            }))
            shares[kind] = 0;
    return shares;
}

bool crosses_parts(const Settings& settings) {
    return std::ranges::any_of(operators(), [&](const OperatorInfo& info) {
        return info.composes && info.crosses && weight_of(info, settings) > 0;
    });
}

// Relatives have less to give each other than strangers have.
double crossing_of(std::size_t mother, std::span<const Cell> parents,
                   std::span<const double> mates) {
    double sum = 0, total = 0;
    for (std::size_t i = 0; i < mates.size(); ++i) {
        const bool is_kin = parents[i].individual.name == parents[mother].individual.name;
        sum += mates[i] * (is_kin ? tuning.kin_crossing : 1), total += mates[i];
    }
    return total > 0 ? sum / total : 0;
}

// One parent for each of `count` slots, by their chances. None if no parent has any.
std::vector<std::optional<std::size_t>> deal(std::span<const double> chances, std::size_t count,
                                             Random& random) {
    std::vector<std::optional<std::size_t>> dealt;
    const std::vector<std::size_t> numbers = apportion(chances, count, random);
    for (std::size_t i = 0; i < numbers.size(); ++i) dealt.insert(dealt.end(), numbers[i], i);
    dealt.resize(count);
    return dealt;
}

} // namespace

std::vector<Slot> plan(std::span<const Cell> parents, const Settings& settings, std::size_t count,
                       Key key) {
    Random random(key);
    const std::vector<double> chances = selection_chances(fitness_of(parents), settings);
    const std::vector<std::size_t> children = apportion(chances, count, random);

    std::vector<Slot> slots;
    for (std::size_t mother = 0; mother < parents.size(); ++mother) {
        if (children[mother] == 0) continue;
        std::vector<double> mates = chances;
        mates[mother] = 0;
        const std::vector<double> lenders = mates;
        for (std::size_t i = 0; i < parents.size() && !crosses_parts(settings); ++i)
            mates[i] *=
                can_cross_trees(parents[mother].individual.genome, parents[i].individual.genome);
        std::vector<double> shares = kind_shares(settings, crossing_of(mother, parents, mates));
        if (std::ranges::max(shares) == 0) shares[0] = 1;
        const std::vector<std::size_t> numbers = apportion(shares, children[mother], random);
        for (std::size_t i = 0; i < numbers.size(); ++i) {
            const auto kind = static_cast<ChildKind>(i);
            for (const std::optional<std::size_t> father :
                 deal(kind == ChildKind::new_colours ? lenders : mates, numbers[i], random))
                slots.push_back({mother, father, kind});
        }
    }
    return slots;
}

} // namespace cultivar
