// The Studio's tool for playing, scrubbing and exporting an animation.
#pragma once

#include "app/ui/studio/tool.hpp"

namespace cultivar::ui {

std::unique_ptr<Tool> make_animate_tool(const ToolContext& context);

} // namespace cultivar::ui
