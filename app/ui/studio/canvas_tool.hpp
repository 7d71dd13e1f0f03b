// The background, the frame, and where the turtle starts.
#pragma once

#include "app/ui/studio/tool.hpp"

namespace cultivar::ui {

std::unique_ptr<Tool> make_canvas_tool(const ToolContext& context);

} // namespace cultivar::ui
