// The window sleeps until there is input or finished work. Whatever changes with time alone, such
// as a tooltip that is about to appear, asks here to be drawn again.
#pragma once

#include <optional>

namespace cultivar::ui {

void redraw_in(double seconds);

// The shortest delay asked for since the last call.
std::optional<double> take_redraw_delay();

// A frame that draws the same shapes as the last is not shown, unless a texture's pixels changed.
void note_texture_change();
bool take_texture_change();

} // namespace cultivar::ui
