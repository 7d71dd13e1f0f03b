// A word seen as a tree of nodes, in which each module is the child of the one before it in its
// branch, and the two things that the mouse does to it.
#pragma once

#include "core/lsystem/syntax/tree.hpp"

namespace cultivar::ui {

// The index of an item, after those of the branches that it is within. Empty for the word's start.
using NodePath = std::vector<std::size_t>;

// The branch that a node is in.
lsystem::Word& word_holding(lsystem::Word& word, const NodePath& node);

// What becomes of the modules that already follow a node, when it gets another child.
enum class Joining {
    branch, // they go in brackets, and the new child goes on from there
    insert, // they follow the new child
};

// A turn that is added to a turn stacks on it, or cancels it if it is its opposite.
void add_child(lsystem::Word& word, const NodePath& node, lsystem::Module child, Joining joining);

// Its children become its parent's, and a branch that is emptied goes.
void remove_node(lsystem::Word& word, const NodePath& node);

// `R` for `L` and the reverse, else empty.
std::string_view other_way(std::string_view turn);

} // namespace cultivar::ui
