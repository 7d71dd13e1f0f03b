#include "evolve/judging/screening.hpp"

#include <algorithm>
#include <cmath>

namespace cultivar {
namespace {

constexpr double twin_difference = 0.06;

// Below these a picture is blank, too faint to see, or one flat blot. A mother who is already near
// one sets a lower bar for her children.
constexpr double least_coverage = 0.025, least_contrast = 0.07, least_detail = 0.004;

// How many doublings beyond a tolerance one amount is from another.
double doublings_beyond(double ratio, double tolerance) {
    return std::max(0.0, std::log2(std::max(ratio, 1e-6) / tolerance));
}

// Losses that are too small to mind in one generation add up to mush in ten, so there is a gentle
// pull back toward pictures with body, contrast, detail and colour. A viewer's taste outweighs it.
double poverty(const Look& look) {
    const auto short_of = [](double amount, double plenty) {
        return doublings_beyond(plenty / amount, 1);
    };
    return 0.7 * short_of(look.coverage() + 0.01, 0.25) +
           1.2 * short_of(look.contrast() + 0.01, 0.33) +
           1.0 * short_of(look.detail() + 0.002, 0.08 * std::sqrt(look.coverage())) +
           0.9 * short_of(look.features.ink[3] / 127.0 + 0.12, 0.45);
}

// The pull toward colour must not run on into neon.
double glare(const Look& look) {
    return 4 * std::max(0.0, look.features.ink[3] / 127.0 - 0.6);
}

double picture_flaws(const Look& child, const Look& mother) {
    const auto lost = [&](double (Look::*measure)() const, double tolerance) {
        return doublings_beyond((mother.*measure)() / ((child.*measure)() + 1e-4), tolerance);
    };
    const auto symmetry = [](const Look& look) {
        return *std::ranges::max_element(look.features.symmetry) / 255.0;
    };
    return 1.5 * (lost(&Look::coverage, 1.6) + lost(&Look::contrast, 1.4) +
                  lost(&Look::detail, 1.4)) +
           std::max(-0.6, poverty(child) + glare(child) - poverty(mother) - glare(mother)) +
           4 * std::max(0.0, symmetry(mother) - symmetry(child) - 0.1);
}

// Growth is free until a grammar is half as long again as its seed, and then costs more and more.
double bloat(const Individual& child) {
    if (child.seed_lines == 0) return 0;
    const double easy = 1.4 * child.seed_lines + 10;
    return std::pow(
        std::max(0.0, folded_lines(child.genome) - easy) / (0.25 * child.seed_lines + 5), 2);
}

// Nor should a lineage creep toward pictures that are slow to draw.
double sloth(const Portrait& portrait) {
    constexpr double easy_cost = 1.5;
    return 2.5 * doublings_beyond(portrait.cost, easy_cost);
}

} // namespace

double wanted_distance(double strength) {
    return 0.05 + 0.7 * std::pow(strength, 1.25);
}

void assess(Candidate& candidate, const Portrait& own, const Individual& mother,
            const Portrait& hers, std::span<const Look> seen) {
    const Look &look = own.look, &mother_look = hers.look;
    candidate.stray = distance(look, mother_look);
    candidate.flaws = picture_flaws(look, mother_look) +
                      std::max(-1.0, bloat(candidate.child) - bloat(mother)) +
                      std::max(-0.4, sloth(own) - sloth(hers));
    const auto keeps = [&](double (Look::*measure)() const, double least) {
        return (look.*measure)() > std::min(least, 0.8 * (mother_look.*measure)());
    };
    candidate.viable =
        keeps(&Look::coverage, least_coverage) && keeps(&Look::contrast, least_contrast) &&
        keeps(&Look::detail, least_detail) && std::ranges::none_of(seen, [&](const Look& other) {
            return difference(look, other) < twin_difference;
        });
}

namespace {

// Each candidate's liking in standard deviations, so that any model or goal weighs the same.
std::vector<double> standard_likings(std::span<const Candidate> candidates) {
    double count = 1e-9, sum = 0, squares = 0;
    for (const Candidate& candidate : candidates)
        if (candidate.viable)
            ++count, sum += candidate.liking, squares += candidate.liking * candidate.liking;
    const double mean = sum / count,
                 spread = std::sqrt(std::max(0.0, squares / count - mean * mean)) + 1e-9;
    std::vector<double> likings;
    for (const Candidate& candidate : candidates)
        likings.push_back((candidate.liking - mean) / spread);
    return likings;
}

} // namespace

std::vector<std::size_t> choose_grid(std::span<const Candidate> candidates,
                                     const GridRequest& request) {
    const std::vector<double> likings = standard_likings(candidates);
    const auto cells = static_cast<double>(request.count);
    std::vector<std::size_t> chosen, open;
    std::vector<double> nearest(candidates.size(), 1), children(request.shares.size());
    for (std::size_t i = 0; i < candidates.size(); ++i)
        if (candidates[i].viable) open.push_back(i);

    const auto merit = [&](std::size_t i, bool follows_taste) {
        const Candidate& candidate = candidates[i];
        const double liking = follows_taste ? request.devotion * likings[i] : 0;
        if (!request.screens) return liking;
        const double ratio = (candidate.stray + 1e-3) / request.wanted_distance;
        // A small step toward what the viewer likes is still worth showing.
        const double astray = doublings_beyond(ratio, 1.35) +
                              (follows_taste ? 0.3 : 1) * doublings_beyond(1 / ratio, 1.35);
        const double variety = std::min(nearest[i] / request.wanted_distance, 1.0);
        const double crowding = std::max(0.0, children[candidate.mother] + 1 -
                                                  cells * request.shares[candidate.mother]);
        return liking + (follows_taste ? 1 : 2) * variety - 1.5 * astray - candidate.flaws -
               0.5 * crowding;
    };

    while (chosen.size() < request.count && !open.empty()) {
        const bool follows_taste =
            static_cast<double>(chosen.size()) < (1 - request.novelty) * cells;
        const std::size_t best = *std::ranges::max_element(
            open, {}, [&](std::size_t i) { return merit(i, follows_taste); });
        chosen.push_back(best);
        ++children[candidates[best].mother];
        const Look& look = *candidates[best].child.look;
        std::erase_if(open, [&](std::size_t i) {
            return i == best || (request.screens &&
                                 difference(*candidates[i].child.look, look) < twin_difference);
        });
        for (const std::size_t i : open)
            nearest[i] = std::min(nearest[i], distance(*candidates[i].child.look, look));
    }
    return chosen;
}

} // namespace cultivar
