// The grammars in the Library's items: a few to show, or all of them to breed from. This too is
// for a background thread, and throws Cancelled.
#pragma once

#include "app/ui/model/library/items.hpp"
#include "evolve/run/seeds.hpp"

namespace cultivar::ui {

struct Preview {
    std::vector<Individual> pictures; // one for a grammar, and up to four for anything else
    std::string caption;              // "L2", "12 grammars", "Generation 7"
};

// Throws Error if the item is broken.
Preview preview_of(const Item& item, const std::stop_token& stop = {});

// A folder gives all that is below it, and a run its favourites, or its grid if it has none.
Seeds seeds_from(const Items& items, const std::stop_token& stop = {});

} // namespace cultivar::ui
