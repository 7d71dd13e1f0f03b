// A slider or a colour picker for each number and colour of the grammar, and its random seed.
#pragma once

#include "app/ui/studio/tool.hpp"

namespace cultivar::ui {

std::unique_ptr<Tool> make_adjust_tool(const ToolContext& context);

} // namespace cultivar::ui
