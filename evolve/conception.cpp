#include "evolve/conception.hpp"

#include "evolve/knobs/pins.hpp"

#include <algorithm>
#include <cmath>

namespace cultivar {
namespace {

// From a quarter of the published amounts at strength 0 to four times at strength 1.
double intensity_at(double strength) {
    return std::exp2(4 * strength - 2);
}

bool draws_new_seed(const Parent& mother, std::span<const OperatorInfo> operators,
                    const Edit& edit) {
    const Settings& settings = edit.settings;
    const double own = weight_of(reseed_operator, settings) * edit.intensity;
    double others = 0;
    for (const OperatorInfo& info : operators) others += weight_of(info, settings);
    return mother.is_random && !settings.plain && settings.only.empty() && own > 0 &&
           edit.random.chance(2 * own / (2 * own + others));
}

std::vector<Change> apply_operators(Embryo& embryo, std::span<const OperatorInfo> operators,
                                    bool has_mate, double strength, const Edit& edit) {
    std::vector<double> weights;
    for (const OperatorInfo& info : operators)
        weights.push_back(info.crosses && !has_mate
                              ? 0
                              : weight_of(info, edit.settings) * (info.bold ? edit.intensity : 1));
    const auto wanted = static_cast<std::size_t>(1 + edit.random.uniform(0.3, 1) * 4.5 * strength);
    constexpr int most_misses = 12;

    std::vector<Change> changes;
    for (int misses = 0; changes.size() < wanted && misses < most_misses;) {
        if (std::ranges::all_of(weights, [](double weight) { return weight <= 0; })) break;
        const std::size_t index = edit.random.weighted(weights);
        if (Outcome sentence = embryo.apply(index, edit)) {
            changes.push_back({std::string(operators[index].name), std::move(*sentence)});
            if (operators[index].crosses) weights[index] = 0;
        } else {
            ++misses;
        }
    }
    return changes;
}

Individual conceive_freely(const Parent& mother, const Parent* father, const Settings& settings,
                           double strength, Key key) {
    const Individual& first = *mother.individual;
    const std::span<const OperatorInfo> operators = breeder_for(*first.genome.language).operators;
    const std::unique_ptr<Embryo> embryo =
        mother.stock->conceive(father ? father->stock.get() : nullptr);
    Random random(key);
    const Edit edit{settings, random, intensity_at(strength)};

    Individual child{.name = first.name,
                     .parents = {first.id},
                     .seed_lines =
                         first.seed_lines > 0 ? first.seed_lines : folded_lines(first.genome)};
    child.changes = settings.plain ? embryo->apply_published(edit)
                                   : apply_operators(*embryo, operators, father, strength, edit);
    child.genome = {first.genome.language, embryo->finish(settings)};

    const bool crossed = std::ranges::any_of(child.changes, [&](const Change& change) {
        return std::ranges::find(operators, change.operator_name, &OperatorInfo::name)->crosses;
    });
    if (crossed && father && father != &mother) child.parents.push_back(father->individual->id);

    if (draws_new_seed(mother, operators, edit) && !is_pinned(first.genome.text, seed_pin)) {
        child.genome = with_seed(child.genome, random.below(1'000'000));
        child.changes.push_back(
            {std::string(reseed_operator.name), "another member of its family"});
    }
    return child;
}

} // namespace

Parent study(const Individual& individual) {
    return {&individual, breeder_for(*individual.genome.language).study(individual.genome)};
}

// Pins are enforced here, on the finished text, so that no operator needs to know of them.
Individual conceive(const Parent& mother, const Parent* father, const Settings& settings,
                    double strength, Key key) {
    constexpr int most_tries = 12;
    const Genome& genome = mother.individual->genome;
    Individual child = conceive_freely(mother, father, settings, strength, key);
    if (pins_of(genome.text).empty()) return child;

    // Breeding may write her anew, as in a later version of her language.
    const Genome unchanged{genome.language, mother.stock->conceive(nullptr)->finish(settings)};
    for (int tries = 1; !restore_pins(unchanged, child); ++tries) {
        if (tries == most_tries) {
            child.genome = genome;
            child.parents.resize(1);
            child.changes.clear();
            break;
        }
        child = conceive_freely(mother, father, settings, strength, child_key(key, tries));
    }
    return child;
}

} // namespace cultivar
