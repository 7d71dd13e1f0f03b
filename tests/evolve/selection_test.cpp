#include "evolve/selection.hpp"

#include <doctest/doctest.h>

#include <algorithm>

using namespace cultivar;

namespace {

constexpr int draws = 60'000;

double chi_square(const std::vector<int>& counts, const std::vector<double>& shares) {
    double sum = 0;
    for (std::size_t i = 0; i < counts.size(); ++i) {
        const double expected = draws * shares[i];
        sum += (counts[i] - expected) * (counts[i] - expected) / expected;
    }
    return sum;
}

} // namespace

TEST_CASE("rank selection picks in proportion to rank, and equal fitness shares a rank") {
    const std::vector<double> chances = published_chances(std::vector{0, 5, 0, 2, 100, 2}, {});
    Random random(1);
    std::vector<int> counts(6);
    for (int i = 0; i < draws; ++i) ++counts[random.weighted(chances)];
    // The ranks 1 to 6 sum to 21. Five degrees of freedom, p = 0.001.
    CHECK(chi_square(counts, {1.5 / 21, 5.0 / 21, 1.5 / 21, 3.5 / 21, 6.0 / 21, 3.5 / 21}) < 20.5);
}

TEST_CASE("tournament selection has the frequencies of tournaments really held") {
    const std::vector fitness{0, 3, 1, 1, 0, 2};
    Random random(2);
    std::vector<int> wins(6);
    for (int i = 0; i < draws; ++i) {
        std::size_t best = random.below(6);
        for (int round = 1; round < 3; ++round)
            if (const std::size_t next = random.below(6); fitness[next] > fitness[best])
                best = next;
        ++wins[best];
    }
    const Settings settings{
        .plain = true, .selection = Selection::tournament, .tournament_size = 3};
    CHECK(chi_square(wins, published_chances(fitness, settings)) < 20.5);
}

TEST_CASE("once anything is rated only the rated breed, and until then all do equally") {
    CHECK(selection_chances(std::vector{0, 3, 0, 0}, {}) == std::vector<double>{0, 1, 0, 0});
    CHECK(selection_chances(std::vector{0, 0, 0, 0}, {}) == std::vector<double>(4, 0.25));
}

TEST_CASE("elites are the best, and outside the published algorithm only the rated") {
    Random random(3);
    const std::vector fitness{0, 3, 0, 5};
    CHECK(choose_survivors(fitness, {.keep_favourites = false, .elites = 1}, random) ==
          std::vector<std::size_t>{3});
    CHECK(choose_survivors(fitness, {.keep_favourites = false, .elites = 3}, random) ==
          std::vector<std::size_t>{3, 1});
    CHECK(choose_survivors(fitness, {.plain = true, .elites = 3}, random).size() == 3);
}

TEST_CASE("favourites all stay, best first, in up to half of the grid") {
    Random random(4);
    const std::vector fitness{0, 3, 1, 5, 2, 0};
    CHECK(choose_survivors(fitness, {}, random) == std::vector<std::size_t>{3, 1, 4, 2});
    CHECK(choose_survivors(fitness, {.population = 6}, random) ==
          std::vector<std::size_t>{3, 1, 4});
}

TEST_CASE("a count is apportioned to within one, and fairly over many draws") {
    Random random(5);
    const std::vector<double> shares{0.05, 0, 0.6, 0.35};
    std::vector<int> singles(4);
    for (int i = 0; i < draws; ++i) {
        const std::vector<std::size_t> one = apportion(shares, 1, random);
        ++singles[std::ranges::max_element(one) - one.begin()];
    }
    CHECK(singles[1] == 0);
    CHECK(chi_square({singles[0], singles[2], singles[3]}, {0.05, 0.6, 0.35}) < 13.8);
    CHECK(apportion(shares, 20, random) == std::vector<std::size_t>{1, 0, 12, 7});
}
