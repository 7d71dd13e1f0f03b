#include "app/ui/studio/adjust_tool.hpp"
#include "app/ui/studio/animate_tool.hpp"
#include "app/ui/studio/canvas_tool.hpp"

namespace cultivar::ui {

std::span<const ToolInfo> studio_tools() {
    static constexpr ToolInfo tools[] = {
        {"Adjust", "Slide or type. Pin what breeding must not change.", make_adjust_tool},
        {"Canvas", "Scroll to zoom, drag to pan, click a shape for its rule.", make_canvas_tool},
        {"Animate", "Play it, drag to scrub, and export a GIF, a video or frames.",
         make_animate_tool},
    };
    return tools;
}

} // namespace cultivar::ui
