#include "app/ui/model/rules/word_edits.hpp"

#include "core/lsystem/syntax/walk.hpp"

#include <algorithm>

namespace cultivar::ui {
namespace {

using namespace lsystem;

bool is_side_branch(const Item& item) {
    return std::holds_alternative<Branch>(item.node);
}

// Its comments pass to a neighbour.
void erase_item(Word& word, std::size_t index) {
    const std::vector<std::string> comments = std::move(word.at(index).margin.comments);
    word.erase(word.begin() + static_cast<std::ptrdiff_t>(index));
    if (word.empty()) return;
    std::vector<std::string>& kept = word[std::min(index, word.size() - 1)].margin.comments;
    kept.insert(kept.begin(), comments.begin(), comments.end());
}

} // namespace

Word& word_holding(Word& word, const NodePath& node) {
    Word* inner = &word;
    for (std::size_t i = 0; i + 1 < node.size(); ++i) inner = inner_word(inner->at(node[i]));
    return *inner;
}

std::string_view other_way(std::string_view turn) {
    return turn == "L" ? "R" : turn == "R" ? "L" : "";
}

void add_child(Word& word, const NodePath& node, Module child, Joining joining) {
    Word& branch = word_holding(word, node);
    const auto next =
        branch.begin() + static_cast<std::ptrdiff_t>(node.empty() ? 0 : node.back() + 1);
    const Module* parent = node.empty() ? nullptr : std::get_if<Module>(&next[-1].node);
    const bool turns =
        parent && !other_way(parent->symbol).empty() && !other_way(child.symbol).empty();
    if (turns && parent->symbol != child.symbol && parent->arguments == child.arguments)
        return remove_node(word, node);
    if (turns || joining == Joining::insert) {
        branch.insert(next, {std::move(child)});
        return;
    }
    const auto rest = std::find_if_not(next, branch.end(), is_side_branch);
    if (rest != branch.end()) {
        Branch elder{{std::make_move_iterator(rest), std::make_move_iterator(branch.end())}};
        branch.erase(rest, branch.end());
        branch.push_back({std::move(elder)});
    }
    branch.push_back({std::move(child)});
}

void remove_node(Word& word, const NodePath& node) {
    if (node.empty()) return;
    Word& branch = word_holding(word, node);
    erase_item(branch, node.back());
    if (branch.empty()) remove_node(word, {node.begin(), node.end() - 1});
}

} // namespace cultivar::ui
