// The mouse-only rule editor: a card for each production, with its successor drawn as nodes.
#pragma once

#include "app/ui/studio/tool.hpp"

namespace cultivar::ui {

std::unique_ptr<Tool> make_rules_tool(const ToolContext& context);

} // namespace cultivar::ui
