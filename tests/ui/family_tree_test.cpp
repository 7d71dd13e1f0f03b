#include "app/ui/model/lineage/camera.hpp"
#include "app/ui/model/lineage/family_tree.hpp"
#include "core/random.hpp"

#include <doctest/doctest.h>

#include <algorithm>

namespace cultivar::ui {
namespace {

using Ids = std::vector<IndividualId>;

// Seeds 1 and 2 and their child 3; then two branches. On the first, 1 survives and later crosses.
const Pedigree forked{{{1, 0, {{1, 3}, {2}, {3, 0, {2}}}},
                       {2, 1, {{1}, {4, 0, {1}}, {5, 4, {3}}}},
                       {3, 2, {{6, 0, {5, 1}}, {7, 0, {5}}}},
                       {4, 1, {{8, 0, {1}}}}}};

Ids individuals_in(const FamilyTree& tree) {
    Ids ids;
    for (const FamilyTree::Node& node : tree.nodes()) ids.push_back(node.who.individual);
    return ids;
}

std::size_t node_of(const FamilyTree& tree, Appearance who) {
    return tree.find(who).value_or(SIZE_MAX);
}

Pedigree random_pedigree(Random& random) {
    Pedigree pedigree{{{1, 0, {{1}, {2}}}}};
    IndividualId last = 2;
    for (GenerationId id = 2; id < 40; ++id) {
        const Pedigree::Grid from =
            pedigree.grids[random.below(3) > 0 ? id - 2 : random.below(id - 1)];
        Pedigree::Grid grid{id, from.id};
        for (std::size_t i = random.below(10); i < 10; ++i) {
            const auto& parents = i % 4 == 3 && !grid.entries.empty() ? grid.entries : from.entries;
            grid.entries.push_back(
                {++last, random.below(5) == 0, {parents[random.below(parents.size())].individual}});
        }
        pedigree.grids.push_back(grid);
    }
    return pedigree;
}

TEST_CASE("the ancestors of a cross are both of its lines, through survivors, and nobody else") {
    const FamilyTree tree(forked);
    CHECK(individuals_in(tree.ancestors_of(node_of(tree, {3, 6}))) == Ids{1, 2, 3, 1, 5, 6});
    CHECK(individuals_in(tree.ancestors_of(node_of(tree, {4, 8}))) == Ids{1, 8});
}

TEST_CASE("parents and favourites are large, and a later branch lies under the first") {
    const FamilyTree tree(forked);
    Ids large;
    for (const FamilyTree::Node& node : tree.nodes())
        if (node.large) large.push_back(node.who.individual);
    CHECK(large == Ids{1, 2, 3, 1, 5});
    CHECK(tree.cards()[3].area.x == tree.cards()[1].area.x);
    CHECK(tree.cards()[3].area.y > tree.cards()[1].area.bottom());
    CHECK(tree.cards_in(tree.cards()[2].area) == std::vector<std::size_t>{2});
}

TEST_CASE("stepping down leaves one branch for the next, and stepping on finds the liked child") {
    const FamilyTree tree(forked);
    CHECK(tree.beside(node_of(tree, {2, 4}), 1) == node_of(tree, {4, 8}));
    CHECK(tree.beside(node_of(tree, {4, 8}), 1) == node_of(tree, {4, 8}));
    CHECK(tree.heir(node_of(tree, {1, 3})) == node_of(tree, {2, 5}));
}

TEST_CASE("moving along the generations keeps to one branch for as long as that lasts") {
    const FamilyTree tree(forked);
    const float second = tree.cards()[1].area.x + 1, third = tree.cards()[2].area.x + 1;
    CHECK(tree.card_at(second, 2).generation == 2);
    CHECK(tree.card_at(second, 3).generation == 4);
    CHECK(tree.card_at(third, 3).generation == 3);
    CHECK(tree.card_at(-100, 3).generation == 1);
}

TEST_CASE("in any run, no picture covers another, and each is on its card") {
    Random random(7);
    for (int run = 0; run < 5; ++run) {
        const FamilyTree tree(random_pedigree(random));
        for (const FamilyTree::Card& card : tree.cards())
            CHECK(std::ranges::count_if(tree.cards(), [&](const auto& other) {
                      return other.area.overlaps(card.area);
                  }) == 1);
        for (const FamilyTree::Node& node : tree.nodes()) {
            const Rect card = tree.cards()[node.card].area;
            CHECK((node.area.x > card.x && node.area.right() < card.right() &&
                   node.area.y > card.y && node.area.bottom() < card.bottom()));
            CHECK(std::ranges::count_if(tree.nodes(), [&](const auto& other) {
                      return other.area.overlaps(node.area);
                  }) == 1);
        }
    }
}

TEST_CASE("zooming keeps what is under the pointer there, and revealing brings a place into view") {
    Camera camera;
    camera.set_viewport({0, 40, 1000, 600}, 2);
    const Rect mark{100, 50, 10, 10}, before = camera.on_screen(mark);
    camera.zoom_about(before.x, before.y, 2);
    CHECK(camera.on_screen(mark) == Rect{before.x, before.y, 40, 40});

    camera.reveal({90'000, -500, 10, 10});
    CHECK(camera.on_screen({90'000, -500, 10, 10}) == Rect{928, 72, 40, 40});
}

} // namespace
} // namespace cultivar::ui
