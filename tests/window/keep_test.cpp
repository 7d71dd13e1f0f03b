// The buttons that say what the next generation keeps, with real events.
#include "tests/window/desktop.hpp"

#include <doctest/doctest.h>

namespace cultivar {
namespace {

// The large picture, and the row of buttons below its name, its stars and Cross with….
std::pair<ui::Rect, std::array<ui::Rect, 3>> places() {
    const ui::Rect panel = ui::breed_layout({0, 0, 1280, 720}, 1, 24).side_panel;
    ui::Rect inner = panel.centred(panel.width - 32, panel.height - 24);
    const float side = std::min(inner.width, inner.height - 416);
    const ui::Rect picture = inner.cut_top(side, 110).centred(side, side);
    return {picture, ui::keep_buttons(inner.cut_top(32), 1)};
}

TEST_CASE_FIXTURE(Desktop, "the panel keeps the colours, or the shape, or all but a clicked part") {
    open({home.write("wheel.cfdg", R"(startshape Wheel
shape Wheel { Hub [] loop 9 [r 40] Spoke [x 2] }
shape Hub { CIRCLE [s 2 sat 1 b 0.8] }
shape Spoke { SQUARE [s 1.5 0.3] }
)")});
    const auto [picture, buttons] = places();
    wait_for_picture(picture);
    send(point_at(buttons[0]) + "click 1");
    wait_until("colours are kept", [&] { return saved_run().settings().focus == Focus::shape; });
    send(point_at(buttons[1]) + "click 1");
    wait_until("the shape is kept", [&] { return saved_run().settings().focus == Focus::colour; });

    send(point_at(buttons[2]) + "click 1 sleep 0.3 " + point_at(picture) + "click 1");
    wait_until("the hub may change", [&] { return saved_run().settings().only == Words{"Hub"}; });
    send(point_at(buttons[2]) + "click 1");
    wait_until("all may change", [&] { return saved_run().settings().only.empty(); });
}

} // namespace
} // namespace cultivar
