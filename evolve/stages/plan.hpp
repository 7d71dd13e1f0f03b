// The first stage of breeding: gives each cell its parents and a kind of child.
#pragma once

#include "core/random.hpp"
#include "evolve/generation.hpp"
#include "evolve/operators/operators.hpp"
#include "evolve/parts/arrangement.hpp"

namespace cultivar {

// Parents are indices among the cells that are bred from.
struct Slot {
    std::size_t mother = 0;
    std::optional<std::size_t> father; // if it has a hybrid's, or may lend its colours
    ChildKind kind = ChildKind::new_form;
    const Arrangement* arrangement = nullptr; // if no other will do
};

// Each parent has as many slots as its chance of selection deserves, to within one, and about the
// same mix of kinds. One parent's slots are adjacent.
std::vector<Slot> plan(std::span<const Cell> parents, const Settings& settings, std::size_t count,
                       Key key);

} // namespace cultivar
