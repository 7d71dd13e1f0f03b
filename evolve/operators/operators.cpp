#include "evolve/operators/operators.hpp"

#include <algorithm>

namespace cultivar {
namespace {

using enum ChildKind;

constexpr OperatorInfo table[] = {
    {"bold", "Moves several numbers far at once.", "Bold", new_form, 8},
    {"symmetry", "Adds, removes or changes a mirror or a turn around a centre.", "Symmetry",
     new_form, 2},
    {"structure", "Repeats a part, singles one out, twists it, or makes it change as it grows.",
     "Rebuilt", new_form, 4},
    {"ordered-edit", "Changes a rule in a way that keeps its order: on its lattice, or in pairs.",
     "Rewoven", new_form, 3},
    {"rendition", "Draws the same skeleton otherwise, as in beads, leaves or ribbons.", "Redrawn",
     new_form, 3},
    {"arrange", "Sets a picture, or its parts, in a wreath, a repeat or another arrangement.",
     "Arranged", arrangement, 1, Focus::shape, false, true},
    {"unwrap", "Takes one part out of an arrangement or a hybrid.", "Unwrapped", new_form, 6,
     Focus::shape, false, true},
    {"return", "Takes back numbers or rules from an ancestor.", "Throwback", new_form, 5},
    {"reseed", "Draws another member of a random grammar's family.", "Cousin", new_form, 0.3},
    {"creative", "Replaces part of a formula with a new random one.", "Rebuilt", new_form, 0.4},
    {"rule-mutation", "Inserts, removes, replaces or reorders the parts of a rule.", "Rewoven",
     new_form, 0.3},
    {"start-shape", "Starts from another shape, or arranges the whole in a symmetry or a spiral.",
     "Rebuilt", new_form, 0.5},
    {"add-call", "Adds a shape to a rule: a twin, a ring, a branch or an ornament.", "Rebuilt",
     new_form, 0.5},
    {"copy-rule", "Copies a rule, so that a shape sometimes forks or bends.", "Rebuilt", new_form,
     0.7},
    {"add-adjustment", "Turns, stretches, slants or tints a shape in a new way.", "Rebuilt",
     new_form, 2, Focus::all},

    {"part-graft",
     "Puts one parent's part on the other's tips, or in place of its petals or tiles.", "Cross",
     graft, 8, Focus::shape, true, true},
    {"part-arrangement", "Sets a part of each parent in one arrangement.", "Cross", hybrid, 5,
     Focus::shape, true, true},
    {"part-swap", "Gives an arrangement or a hybrid the other parent's part for one of its own.",
     "Cross", hybrid, 3, Focus::shape, true, true},
    {"subtree-crossover", "Grafts a branch or a motif of one parent onto the other.", "Cross",
     graft, 0.5, Focus::shape, true},
    {"graph-crossover", "Grafts a group of shapes from one parent onto the other.", "Cross", graft,
     0.5, Focus::shape, true},
    {"trait-crossover", "Mixes the numbers and rules in which two relatives differ.", "Cross",
     hybrid, 2, Focus::all, true},
    {"hybridise", "Takes the modules of a rule from each parent in turn.", "Cross", hybrid, 0.3,
     Focus::shape, true},

    {"variation", "Changes a few numbers a little.", "Refined", refinement, 8},
    {"change-adjustment", "Changes how a shape is placed or coloured.", "Refined", refinement, 1,
     Focus::all},
    {"remove-adjustment", "Takes a turn, a shift, a stretch or a tint away.", "Refined", refinement,
     0.3, Focus::all},
    {"remove-call", "Takes a shape out of a rule.", "Refined", refinement, 0.3},
    {"remove-rule", "Takes away one of the ways in which a shape can grow.", "Refined", refinement,
     0.3},

    {"palette", "Paints the picture in another of the designed palettes.", "Recoloured",
     new_colours, 8, Focus::colour},
    {"colour", "Shifts the whole palette, or the colour of one part.", "Recoloured", new_colours, 1,
     Focus::colour},
    {"palette-crossover", "Paints one parent in the other's colours.", "Recoloured", new_colours,
     1.5, Focus::colour, true},
};

} // namespace

std::span<const OperatorInfo> operators() {
    return table;
}

const OperatorInfo* operator_named(std::string_view name) {
    const OperatorInfo* found = std::ranges::find(table, name, &OperatorInfo::name);
    return found == std::end(table) ? nullptr : found;
}

double weight_of(const OperatorInfo& info, const Settings& settings) {
    const std::string name(info.name);
    if (!settings.operators.empty() && std::ranges::count(settings.operators, name) == 0) return 0;
    if (settings.focus != Focus::all && info.changes != Focus::all &&
        info.changes != settings.focus)
        return 0;
    if (info.composes && (settings.focus != Focus::all || !settings.only.empty())) return 0;
    const auto chosen = settings.weights.find(name);
    return chosen == settings.weights.end() ? info.weight : chosen->second;
}

Settings without_composing(Settings settings) {
    for (const OperatorInfo& info : table)
        if (info.composes) settings.weights[std::string(info.name)] = 0;
    return settings;
}

std::string_view tag_of(std::span<const Change> changes) {
    if (changes.empty()) return {};
    const OperatorInfo* info = operator_named(changes.front().operator_name);
    return info ? info->tag : "Edited";
}

} // namespace cultivar
