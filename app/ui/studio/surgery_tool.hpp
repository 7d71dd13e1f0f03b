// Word surgery, which is seen on the canvas before it is applied.
#pragma once

#include "app/ui/studio/tool.hpp"

namespace cultivar::ui {

std::unique_ptr<Tool> make_surgery_tool(const ToolContext& context);

// Whether it is an L-system's language that Cultivar can write as well as read.
bool is_written_lsystem(const Language& language);

} // namespace cultivar::ui
