// Draws one card of the rule editor.
#pragma once

#include "app/ui/kit/widgets.hpp"
#include "app/ui/model/rules/rules_layout.hpp"

namespace cultivar::ui {

// The `chosen` node is lit, with all that grows from it.
void draw_rule_card(const RuleCard& card, Rect area, const CardLayout& layout,
                    std::optional<std::size_t> chosen);

} // namespace cultivar::ui
