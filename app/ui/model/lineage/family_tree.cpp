#include "app/ui/model/lineage/family_tree.hpp"

#include <algorithm>
#include <numeric>

namespace cultivar::ui {
namespace {

constexpr float padding = 8, large_gap = 8, link_room = 44, branch_gap = 28;
constexpr float small_gap = 4, small_side = (FamilyTree::large_side - 3 * small_gap) / 4;

Rect around(Rect a, Rect b) {
    const float x = std::min(a.x, b.x), y = std::min(a.y, b.y);
    return {x, y, std::max(a.right(), b.right()) - x, std::max(a.bottom(), b.bottom()) - y};
}

} // namespace

FamilyTree::FamilyTree(const Pedigree& pedigree) {
    for (const Pedigree::Grid& grid : pedigree.grids) add_card(grid);
    lay_out();
}

void FamilyTree::add_card(const Pedigree::Grid& grid) {
    const std::optional<std::size_t> parent = card_of(grid.parent);
    cards_.push_back({.generation = grid.id,
                      .number = parent ? cards_[*parent].number + 1 : 0,
                      .parent = parent.value_or(cards_.size()),
                      .first = nodes_.size(),
                      .end = nodes_.size()});
    for (const Pedigree::Entry& entry : grid.entries) {
        Node node{.who = {grid.id, entry.individual},
                  .fitness = entry.fitness,
                  .card = cards_.size() - 1,
                  .large = entry.fitness > 0};
        if (const auto earlier = find({grid.parent, entry.individual})) {
            node.survivor = true;
            node.sources = {*earlier};
        } else {
            // A seed's first children and a cell's replacement share their parents' generation.
            for (const IndividualId id : entry.parents) {
                std::optional<std::size_t> source = find({grid.parent, id});
                if (!source) source = find({grid.id, id});
                if (source) node.sources.push_back(*source);
            }
        }
        for (const std::size_t source : node.sources)
            if (nodes_[source].card != node.card) nodes_[source].large = true;
        nodes_.push_back(std::move(node));
        ++cards_.back().end;
    }
}

FamilyTree FamilyTree::ancestors_of(std::size_t node) const {
    const std::vector<bool> wanted = ancestry(node);
    FamilyTree line;
    for (const Card& card : cards_) {
        Pedigree::Grid grid{card.generation, cards_[card.parent].generation};
        for (std::size_t i = card.first; i < card.end; ++i) {
            if (!wanted[i]) continue;
            grid.entries.push_back({nodes_[i].who.individual, nodes_[i].fitness});
            for (const std::size_t source : nodes_[i].sources)
                grid.entries.back().parents.push_back(nodes_[source].who.individual);
        }
        if (grid.entries.empty()) continue;
        line.add_card(grid);
        line.cards_.back().number = card.number; // a seed may have been added late
    }
    line.nodes_.back().large = true;
    line.lay_out();
    return line;
}

// Gives the card its size, and its nodes their places relative to its corner.
void FamilyTree::arrange(Card& card) {
    std::vector<std::size_t> order(card.end - card.first);
    std::iota(order.begin(), order.end(), card.first);
    for (const std::size_t i : order) {
        Node& node = nodes_[i];
        node.area = {padding, 0, large_side, large_side};
        for (const std::size_t source : node.sources)
            if (source >= card.first)
                node.area.x = std::max(node.area.x, nodes_[source].area.right() + link_room);
    }
    // Column by column, and within one in their parents' order, so that few links cross.
    std::ranges::stable_sort(order, {}, [&](std::size_t i) {
        const Node& node = nodes_[i];
        return std::tuple(!node.large, node.area.x,
                          node.sources.empty() ? 0 : nodes_[node.sources[0]].area.y);
    });

    const auto small =
        std::ranges::find(order, false, [&](std::size_t i) { return nodes_[i].large; });
    float x = padding, y = title_height, bottom = title_height;
    for (const std::size_t i : std::span(order.begin(), small)) {
        Rect& area = nodes_[i].area;
        if (area.x != x) y = title_height;
        x = area.x;
        area.y = y;
        y += large_side + large_gap;
        bottom = std::max(bottom, y);
    }
    const GridLayout mosaic{{x, y}, 4, small_side, small_gap};
    for (auto i = small; i != order.end(); ++i) {
        nodes_[*i].area = mosaic.cell(i - small);
        bottom = std::max(bottom, nodes_[*i].area.bottom() + padding);
    }
    card.area = {0, 0, x + large_side + padding, bottom};
}

void FamilyTree::lay_out() {
    if (cards_.empty()) return;
    for (auto node = nodes_.rbegin(); node != nodes_.rend(); ++node)
        if (node->large)
            for (const std::size_t source : node->sources) nodes_[source].large = true;
    for (Card& card : cards_) arrange(card);
    place_cards();

    bounds_ = cards_.front().area;
    for (Card& card : cards_) {
        card.reach = around(card.area, cards_[card.parent].area);
        bounds_ = around(bounds_, card.area);
    }
    for (Node& node : nodes_) {
        node.area.x += cards_[node.card].area.x;
        node.area.y += cards_[node.card].area.y;
    }
}

void FamilyTree::place_cards() {
    std::vector<std::vector<std::size_t>> children(cards_.size());
    std::vector<std::size_t> starts; // of branches that are still to be placed
    const auto columns =
        static_cast<std::size_t>(std::ranges::max(cards_, {}, &Card::number).number);
    std::vector<float> left(columns + 2), free_below(columns + 1);
    for (std::size_t i = 0; i < cards_.size(); ++i) {
        const Card& card = cards_[i];
        (card.parent == i ? starts : children[card.parent]).push_back(i);
        left[card.number + 1] = std::max(left[card.number + 1], card.area.width + link_room);
    }
    std::partial_sum(left.begin(), left.end(), left.begin());

    // A branch runs level through each card's first child. Those that fork from it later go first,
    // and so lie nearer to it, which keeps branches from crossing.
    while (!starts.empty()) {
        std::vector<std::size_t> branch{starts.back()};
        starts.pop_back();
        while (!children[branch.back()].empty()) branch.push_back(children[branch.back()].front());
        float top = 0;
        for (const std::size_t i : branch) top = std::max(top, free_below[cards_[i].number]);
        for (const std::size_t i : branch) {
            Card& card = cards_[i];
            card.area.x = left[card.number];
            card.area.y = top;
            free_below[card.number] = card.area.bottom() + branch_gap;
            if (i != branch.back())
                starts.insert(starts.end(), children[i].rbegin(), children[i].rend() - 1);
        }
    }
}

std::optional<std::size_t> FamilyTree::card_of(GenerationId generation) const {
    const auto card = std::ranges::lower_bound(cards_, generation, {}, &Card::generation);
    if (card == cards_.end() || card->generation != generation) return std::nullopt;
    return card - cards_.begin();
}

std::optional<std::size_t> FamilyTree::find(Appearance who) const {
    const std::optional<std::size_t> card = card_of(who.generation);
    if (!card) return std::nullopt;
    for (std::size_t i = cards_[*card].first; i < cards_[*card].end; ++i)
        if (nodes_[i].who == who) return i;
    return std::nullopt;
}

std::vector<bool> FamilyTree::ancestry(std::size_t node) const {
    std::vector<bool> found(nodes_.size());
    found[node] = true;
    for (std::size_t i = node + 1; i-- > 0;)
        if (found[i])
            for (const std::size_t source : nodes_[i].sources) found[source] = true;
    return found;
}

std::vector<std::size_t> FamilyTree::cards_in(Rect area) const {
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < cards_.size(); ++i)
        if (cards_[i].reach.overlaps(area)) found.push_back(i);
    return found;
}

const FamilyTree::Card& FamilyTree::card_at(float x, std::size_t toward) const {
    const Card* card = &cards_[toward];
    if (x > card->area.right()) card = &*std::ranges::max_element(cards_, {}, &Card::number);
    while (card->area.x > x && card != &cards_[card->parent]) card = &cards_[card->parent];
    return *card;
}

std::size_t FamilyTree::beside(std::size_t node, int down) const {
    const auto reading_order = [&](std::size_t i) {
        return std::pair(nodes_[i].area.y * down, nodes_[i].area.x * down);
    };
    std::size_t nearest = node;
    for (const Card& card : cards_) {
        if (card.number != cards_[nodes_[node].card].number) continue;
        for (std::size_t i = card.first; i < card.end; ++i)
            if (reading_order(i) > reading_order(node) &&
                (nearest == node || reading_order(i) < reading_order(nearest)))
                nearest = i;
    }
    return nearest;
}

std::size_t FamilyTree::heir(std::size_t node) const {
    const auto rank = [&](std::size_t i) { return std::pair(nodes_[i].fitness, nodes_[i].large); };
    std::size_t best = node;
    for (std::size_t i = node + 1; i < nodes_.size(); ++i)
        if (std::ranges::count(nodes_[i].sources, node) > 0 &&
            (best == node || rank(i) > rank(best)))
            best = i;
    return best;
}

} // namespace cultivar::ui
