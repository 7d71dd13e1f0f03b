#include "app/ui/kit/redraw.hpp"

#include <algorithm>
#include <utility>

namespace cultivar::ui {
namespace {

std::optional<double> delay;

bool texture_has_changed = false;

} // namespace

void redraw_in(double seconds) {
    delay = std::max(0.001, std::min(seconds, delay.value_or(seconds)));
}

std::optional<double> take_redraw_delay() {
    return std::exchange(delay, std::nullopt);
}

void note_texture_change() {
    texture_has_changed = true;
}

bool take_texture_change() {
    return std::exchange(texture_has_changed, false);
}

} // namespace cultivar::ui
