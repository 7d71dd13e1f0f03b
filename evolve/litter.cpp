#include "core/platform/cancel.hpp"
#include "core/platform/parallel.hpp"
#include "evolve/breeding.hpp"
#include "evolve/conception.hpp"
#include "evolve/judging/cost.hpp"
#include "evolve/judging/family.hpp"
#include "evolve/judging/liking.hpp"
#include "evolve/judging/portrait.hpp"
#include "evolve/judging/screening.hpp"
#include "evolve/selection.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace cultivar {
namespace {

// Candidates are bred in rounds, each as large as the litter.
constexpr int least_rounds = 2, screening_rounds = 3, taste_rounds = 8, most_rounds = 12;
constexpr std::size_t least_round = 10;

// Rounds end when this is spent, so a click takes about as long whatever is being bred. See
// cost.hpp.
constexpr double allowance_for_each_cell = 8;
constexpr double usual_most_cost = 4; // of one picture

// With a taste or a goal to go by, this share of each later round takes the best-liked few of the
// candidates one step further, so that a child can gather several changes for the better.
constexpr double refined_share = 0.6;
constexpr std::size_t leads_followed = 4;
constexpr std::size_t grids_remembered = 2; // no child may be a twin of anything in them

struct Mother {
    Parent parent;
    Portrait portrait;
    double effort = 0; // the strength at which her children stray about as far as wanted
};

// A candidate that is bred from in its turn.
struct Lead {
    Candidate candidate;
    Parent parent;
};

class Nursery {
public:
    Nursery(const Breeding& breeding, const std::stop_token& stop)
        : breeding_(breeding), settings_(breeding.settings), stop_(stop),
          chances_(selection_chances(fitness_of(breeding.cells), settings_)),
          mothers_(chances_.size()) {}

    std::vector<Individual> breed(std::size_t count) {
        const bool draws = !settings_.plain;
        share(draws ? 2 : 1,
              [&](std::size_t task) { task == 0 ? study_parents(draws) : recall(); });
        if (!draws) {
            breed_round(count);
            return take(all_indices());
        }

        const GridRequest request{count,
                                  wanted_distance(settings_.strength),
                                  chances_,
                                  liking_ ? settings_.novelty : 1,
                                  breeding_.goal ? 3.0 : 2.0,
                                  settings_.screening};
        std::vector<std::size_t> chosen;
        for (int round = 1; round <= most_rounds && chosen.size() < count; ++round) {
            if (liking_) choose_leads(request.wanted_distance);
            breed_round(std::max(least_round, count));
            if (settings_.screening) calibrate(request.wanted_distance);
            if (has_bred_enough(round)) chosen = choose_grid(candidates_, request);
        }
        make_up_numbers(chosen, count);
        // Siblings stand together, the nearest to their mother first.
        std::ranges::sort(chosen, {}, [&](std::size_t i) {
            return std::tuple(candidates_[i].mother, candidates_[i].stray, i);
        });
        return take(chosen);
    }

private:
    void study_parents(bool draws) {
        share(mothers_.size(), [&](std::size_t i) {
            if (chances_[i] == 0) return;
            const Individual& individual = breeding_.cells[i].individual;
            mothers_[i] = {study(individual), {}, settings_.strength};
            if (!draws) return;
            const Sitting sitting = sitting_of(individual.genome, stop_);
            mothers_[i].portrait = sitting.portrait;
            mothers_[i].parent.is_random = sitting.is_random;
        });
    }

    void recall() {
        const std::vector<std::vector<Cell>> grids = grids_with_looks(breeding_, stop_);
        for (std::size_t i = 0; i < std::min(grids.size(), 1 + grids_remembered); ++i)
            for (const Cell& cell : grids[i]) seen_.push_back(*cell.individual.look);
        liking_ = breeding_.goal ? breeding_.goal : settings_.taste ? taste_in(grids) : Liking{};
    }

    // Another round is bred if the allowance would pay for half of it.
    bool has_bred_enough(int rounds) const {
        if (rounds >= (liking_ ? taste_rounds : settings_.screening ? screening_rounds : 1))
            return true;
        double spent = 0;
        for (const Candidate& candidate : candidates_) spent += candidate.cost;
        const double mean = spent / static_cast<double>(candidates_.size());
        return rounds >= least_rounds && mean * (rounds + 0.5) > allowance_for_each_cell;
    }

    void breed_round(std::size_t size) {
        const std::size_t first = candidates_.size();
        candidates_.resize(first + size);
        share(size, [&](std::size_t i) {
            candidates_[first + i] = candidate(child_key(breeding_.key, first + i));
        });
    }

    // The published algorithm lets an individual mate with itself.
    const Parent* choose_father(std::size_t mother, Random& random) const {
        const auto species = [&](std::size_t i) {
            return &breeder_for(*breeding_.cells[i].individual.genome.language);
        };
        std::vector<double> chances = chances_;
        for (std::size_t i = 0; i < chances.size(); ++i)
            if ((i == mother && !settings_.plain) || species(i) != species(mother)) chances[i] = 0;
        if (std::ranges::none_of(chances, [](double chance) { return chance > 0; })) return nullptr;
        return &mothers_[random.weighted(chances)].parent;
    }

    void choose_leads(double wanted) {
        std::vector<std::size_t> best = all_indices();
        std::erase_if(best, [&](std::size_t i) {
            return !candidates_[i].viable || candidates_[i].stray > 2.5 * wanted;
        });
        std::ranges::stable_sort(best, std::greater{},
                                 [&](std::size_t i) { return candidates_[i].liking; });
        leads_ = std::vector<Lead>(std::min(best.size(), leads_followed));
        share(leads_.size(), [&](std::size_t i) {
            leads_[i].candidate = candidates_[best[i]];
            leads_[i].parent = study(leads_[i].candidate.child);
        });
    }

    Candidate fresh_candidate(Random& random) const {
        const std::size_t index = random.weighted(chances_);
        const Mother& mother = mothers_[index];
        const Parent* father = choose_father(index, random);
        const double effort = settings_.plain
                                  ? settings_.strength
                                  : std::clamp(mother.effort + random.uniform(-0.2, 0.2), 0.0, 1.2);
        return {conceive(mother.parent, father, settings_, effort, random.key()), index};
    }

    // The lead is never shown, so its parents and its changes become the child's.
    Candidate refined_candidate(const Lead& lead, Random& random) const {
        const Individual& before = lead.candidate.child;
        const double effort = random.uniform(0.3, 0.9) * mothers_[lead.candidate.mother].effort;
        Individual child = conceive(lead.parent, nullptr, settings_, effort, random.key());
        child.parents = before.parents;
        child.changes.insert(child.changes.begin(), before.changes.begin(), before.changes.end());
        return {.child = std::move(child), .mother = lead.candidate.mother, .refined = true};
    }

    Candidate candidate(Key key) const {
        throw_if_stopped(stop_);
        Random random(key);
        Candidate next = !leads_.empty() && random.chance(refined_share)
                             ? refined_candidate(random.pick(leads_), random)
                             : fresh_candidate(random);
        const Mother& mother = mothers_[next.mother];
        next.cost = handling_cost(next.child.genome);
        if (settings_.plain || next.child.changes.empty()) return next;

        // A child may be cheap, or cost a little more than its mother. Runaways are stopped early.
        const Portrait& before = mother.portrait;
        Budget budget = thumbnail_budget;
        budget.shapes = std::clamp<std::uint64_t>(before.shapes * 5 / 4, 30'000, budget.shapes);
        budget.work = std::clamp<std::uint64_t>(before.work * 5 / 4, 3'000'000, budget.work);
        const GrowOptions options{.budget = budget, .partial = !before.whole, .stop = stop_};
        const double most_cost = std::max(usual_most_cost, 1.15 * before.cost);
        const Portrait portrait =
            portrait_of(grow_small(next.child.genome, options), options, most_cost);
        next.cost += std::min(portrait.cost, most_cost); // a costlier one is not painted
        // A new warning is most often a division by zero, on which other programs stop.
        if ((!portrait.whole && before.whole) || portrait.warnings > before.warnings) return next;

        next.child.look = portrait.look;
        next.viable = true;
        if (settings_.screening) assess(next, portrait, *mother.parent.individual, before, seen_);
        if (next.viable && liking_) next.liking = liking_(next.child.genome, portrait.look);
        return next;
    }

    // Some grammars fly apart at a touch and others hardly stir, so each mother's effort moves
    // toward what has been giving the wanted distance.
    void calibrate(double wanted) {
        for (std::size_t i = 0; i < mothers_.size(); ++i) {
            double too_near = 0, count = 4; // a few children are weak evidence
            for (const Candidate& candidate : candidates_) {
                if (candidate.mother != i || candidate.refined || !candidate.child.look) continue;
                too_near += candidate.stray < wanted || (!candidate.viable && candidate.stray < 0.1)
                                ? 1
                                : -1;
                ++count;
            }
            mothers_[i].effort = std::clamp(mothers_[i].effort + 0.25 * too_near / count, 0.0, 1.1);
        }
    }

    // The grid is always filled, if need be with what screening refused: the most changed first.
    void make_up_numbers(std::vector<std::size_t>& chosen, std::size_t count) const {
        if (chosen.size() == count) return;
        std::vector<std::size_t> spare = all_indices();
        std::erase_if(spare, [&](std::size_t i) { return candidates_[i].child.changes.empty(); });
        if (spare.empty())
            throw Error("these settings leave nothing to change; allow more operators or parts, or "
                        "both shape and colour");
        std::ranges::stable_sort(spare, {}, [&](std::size_t i) {
            const Candidate& candidate = candidates_[i];
            return std::tuple(std::ranges::count(chosen, i), !candidate.child.look,
                              candidate.flaws - candidate.stray);
        });
        for (std::size_t i = 0; chosen.size() < count; ++i)
            chosen.push_back(spare[i % spare.size()]);
    }

    std::vector<std::size_t> all_indices() const {
        std::vector<std::size_t> indices(candidates_.size());
        std::iota(indices.begin(), indices.end(), 0);
        return indices;
    }

    std::vector<Individual> take(const std::vector<std::size_t>& indices) const {
        std::vector<Individual> litter;
        litter.reserve(indices.size());
        for (const std::size_t i : indices) litter.push_back(candidates_[i].child);
        return litter;
    }

    const Breeding& breeding_;
    const Settings& settings_;
    const std::stop_token& stop_;
    std::vector<double> chances_;
    std::vector<Mother> mothers_;
    std::vector<Look> seen_;
    Liking liking_;
    std::vector<Candidate> candidates_;
    std::vector<Lead> leads_;
};

} // namespace

std::vector<Individual> breed_litter(const Breeding& breeding, std::size_t count,
                                     const std::stop_token& stop) {
    return count == 0 ? std::vector<Individual>{} : Nursery(breeding, stop).breed(count);
}

} // namespace cultivar
