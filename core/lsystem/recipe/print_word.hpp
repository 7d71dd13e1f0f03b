// Words and expressions as a recipe writes them.
#pragma once

#include "core/lsystem/syntax/notation.hpp"

#include <set>

namespace cultivar::lsystem {

class RecipeNotation {
public:
    // A fact is written as `age`, but as `age()` if that is also one of these `variables`.
    explicit RecipeNotation(std::set<std::string> variables = {}, bool is_programmable = false);

    std::string print(const Expression& expression) const;
    std::string print(const Word& word) const; // `ε` if it is empty

private:
    std::optional<std::string> own_spelling(const Expression& node) const;
    std::string items(const Word& word) const;
    std::string print(const Module& module) const;
    std::string print(const Group& group) const;
    std::string print(const Invocation& call) const;

    std::set<std::string> variables_;
    bool is_programmable_;
};

} // namespace cultivar::lsystem
