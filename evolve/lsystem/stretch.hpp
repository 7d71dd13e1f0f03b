// Stretches of a successor's tree, which rule mutation and crossover cut out and put in.
#pragma once

#include "evolve/lsystem/survey.hpp"
#include "evolve/operators/breeder.hpp"

namespace cultivar::lsystem {

// Neighbouring items on one level of a word. It may be empty, to mark a place between two.
struct Stretch {
    Word* level = nullptr;
    std::size_t first = 0, count = 0;

    std::span<Item> items() const { return std::span(*level).subspan(first, count); }
};

bool keeps_polygons_paired(std::span<const Item> items);

// Every stretch of 1 to `longest` items, on any level, that keeps polygons paired.
std::vector<Stretch> stretches_of(Word& word, std::size_t longest);

// A place between items, on any level.
Stretch random_gap(Word& word, Random& random);

// Without comments, which belong where they were written.
Word copy_of(std::span<const Item> items);

void replace(const Stretch& stretch, Word items);

// Whether a changed word is short enough to read, or at least no longer than it was.
bool has_room(const Word& changed, const Passage& passage, const Settings& settings);

// For a sentence: the items' text if it is short, else what kind of thing they are.
std::string describe(std::span<const Item> items);

// Stores a changed copy of a passage's word: in its place or, by chance, as a new rule beside it.
// Returns `sentence` with a note of which.
std::string install(const Survey& survey, const Passage& passage, Word changed,
                    std::string sentence, const Edit& edit);

// Makes items that were written for one rule valid in another: each parameter that they read
// becomes one of the new rule's with the same role, or else its typical value.
void rebind(Word& items, const Survey& source, const Context& from, const Survey& target,
            const Context& to, Random& random);

} // namespace cultivar::lsystem
