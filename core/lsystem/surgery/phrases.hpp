// The words and conditions that are typed for one grammar's surgery. A word is spelt as that
// grammar spells it, and a condition as recipes do.
#pragma once

#include "core/lsystem/dialect.hpp"
#include "core/lsystem/recipe/reading.hpp"

namespace cultivar::lsystem {

class PhraseReader {
public:
    explicit PhraseReader(const Checked& grammar);

    // The name of `typed` says in a message which phrase it is. These throw Error.
    Word word(const Source& typed) const;
    Expression condition(const Source& typed) const;

    // The rules by which a recipe would draw the letters of `word` that the grammar has not used.
    std::vector<Statement> pens_for(const Word& word) const;

private:
    const Checked& grammar_;
    bool is_l2_, is_programmable_ = false;
    RecipeNames names_;
};

} // namespace cultivar::lsystem
