// A run's pedigree laid out on a plane, in points. Each generation is a card, to the right of the
// one that it was bred from, with later branches below. On a card, whoever was rated or carried a
// line on is large, and the rest are a mosaic under them.
#pragma once

#include "app/ui/model/layout.hpp"
#include "evolve/run/pedigree.hpp"

#include <span>

namespace cultivar::ui {

// An individual in one generation.
struct Appearance {
    GenerationId generation = 0;
    IndividualId individual = 0;
    bool operator==(const Appearance&) const = default;
};

class FamilyTree {
public:
    static constexpr float large_side = 112, title_height = 30;

    struct Node {
        Appearance who;
        int fitness = 0;
        std::vector<std::size_t> sources; // its parents' nodes, or its own earlier one
        std::size_t card = 0;
        bool large = false;
        bool survivor = false; // it was in the generation before
        Rect area;
    };
    struct Card {
        GenerationId generation = 0;
        int number = 0;
        std::size_t parent = 0;         // the first card is its own
        std::size_t first = 0, end = 0; // its nodes
        Rect area;
        Rect reach; // takes in the links that lead to it
    };

    FamilyTree() = default;
    explicit FamilyTree(const Pedigree& pedigree);

    // A tree of this node and its ancestors alone, all large.
    FamilyTree ancestors_of(std::size_t node) const;

    // A node comes after its sources, and a card after its parent.
    std::span<const Node> nodes() const { return nodes_; }
    std::span<const Card> cards() const { return cards_; }
    Rect bounds() const { return bounds_; }

    std::optional<std::size_t> find(Appearance who) const;

    // For each node, whether it is this one or an ancestor of it.
    std::vector<bool> ancestry(std::size_t node) const;

    // The cards that have anything to draw in the area.
    std::vector<std::size_t> cards_in(Rect area) const;

    // The card at `x` on the branch that leads to this one, or beyond it on the longest branch.
    const Card& card_at(float x, std::size_t toward) const;

    // The nearest node above (-1) or below (1), on any branch; itself if there is none.
    std::size_t beside(std::size_t node, int down) const;

    // The child with the most stars, and then with children of its own; itself if it has none.
    std::size_t heir(std::size_t node) const;

private:
    void add_card(const Pedigree::Grid& grid);
    std::optional<std::size_t> card_of(GenerationId generation) const;
    void lay_out();
    void arrange(Card& card);
    void place_cards();

    std::vector<Node> nodes_;
    std::vector<Card> cards_;
    Rect bounds_;
};

} // namespace cultivar::ui
