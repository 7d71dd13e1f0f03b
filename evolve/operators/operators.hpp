// The genetic operators of all languages, as the help, the settings and the grid name them.
#pragma once

#include "evolve/change.hpp"
#include "evolve/settings/settings.hpp"

#include <span>
#include <string_view>

namespace cultivar {

// What a cell of the grid is meant to show. A graft is one parent with a part of the other inside
// it, and a hybrid any other child of two.
enum class ChildKind { new_form, arrangement, graft, hybrid, refinement, new_colours };

inline bool has_two_parents(ChildKind kind) {
    return kind == ChildKind::graft || kind == ChildKind::hybrid;
}

struct OperatorInfo {
    std::string_view name;
    std::string_view summary; // one plain sentence
    std::string_view tag;     // a word or two for its children's cells
    ChildKind makes = ChildKind::new_form;
    double weight = 1;            // how often it is chosen, beside the others of its kind
    Focus changes = Focus::shape; // `all` if it can keep to either shape or colour when asked
    bool crosses = false;         // whether it needs a second parent
    bool composes = false;        // whether it works on whole parts, which come with their colours
};

std::span<const OperatorInfo> operators();
const OperatorInfo* operator_named(std::string_view name); // null if there is none

// Its weight under these settings: zero if they rule it out.
double weight_of(const OperatorInfo& info, const Settings& settings);

Settings without_composing(Settings settings);

// What kind of child these changes made, in a word or two. Empty if there are none.
std::string_view tag_of(std::span<const Change> changes);

} // namespace cultivar
