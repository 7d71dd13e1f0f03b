// One step of an L-system's derivation: the words before and after it, and which module came from
// which. Words may be huge, so modules are spelt and traced only when they are asked about.
#pragma once

#include "core/genome.hpp"
#include "core/lsystem/derivation/derive.hpp"
#include "core/lsystem/dialect.hpp"

namespace cultivar::ui {

// A word set in lines of a fixed-width font, without its modules' values.
class SetWord {
public:
    SetWord() = default;
    SetWord(lsystem::DerivedWord word, const lsystem::Checked& grammar, std::size_t columns);

    std::size_t size() const { return offsets_.size(); }
    Key key(std::size_t module) const { return lsystem::key_of(slots(module)); }
    std::string_view label(std::size_t module) const;
    std::size_t width(std::size_t module) const; // in columns, with any space after it
    std::string text(std::size_t module) const;  // with its values

    std::size_t line_count() const { return line_starts_.size() - 1; }
    std::size_t line_start(std::size_t line) const { return line_starts_[line]; } // or the end
    std::size_t line_of(std::size_t module) const;

private:
    const lsystem::Slot* slots(std::size_t module) const {
        return word_.begin() + offsets_[module];
    }

    lsystem::DerivedWord word_;
    std::vector<std::string> labels_; // by head
    std::size_t gap_ = 0;
    std::vector<std::uint32_t> offsets_, line_starts_{0};
};

class DerivationStep {
public:
    static constexpr std::size_t most_neighbours = 5;

    // Step 0 is the axiom, and a step beyond the grammar's last is the last. Throws Error and
    // Cancelled.
    DerivationStep(const Source& source, std::uint64_t wanted, std::size_t columns,
                   const std::stop_token& stop = {});

    struct Descent {
        std::size_t parent = 0;                // in `before`
        bool stayed = false;                   // it is that module, which no rule rewrote
        std::uint32_t rule = lsystem::nowhere; // its offset in the source
    };

    // Of a module of `after`. Nothing for the axiom's, or for a bracket that stayed.
    std::optional<Descent> descent_of(std::size_t module) const;

    // The first module of `after` that came from this one of `before`, or from a later one.
    std::size_t first_child(std::size_t parent) const;
    bool was_rewritten(std::size_t parent) const;

    std::uint64_t step = 0, last_step = 0;
    SetWord before, after;
    std::string problem; // if the word is over the budget; both are then empty

    // The grammar as it is at the steps around this one.
    std::vector<std::pair<std::uint64_t, Genome>> neighbours;

private:
    std::optional<std::size_t> index_before(Key key) const;

    lsystem::Genealogy genealogy_;
    std::vector<std::pair<Key, std::uint32_t>> keys_before_; // sorted, with their indices
};

} // namespace cultivar::ui
