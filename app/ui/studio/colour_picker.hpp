// Controls for colours.
#pragma once

#include "app/ui/kit/widgets.hpp"
#include "evolve/genes/gene.hpp"

namespace cultivar::ui {

// Half of it is over white and half over grey, so that translucency shows.
void swatch(Rect area, Paint paint);

// In whole degrees, on a rainbow.
bool hue_slider(Rect area, double& hue, double least, double most);

// As the next rows of a menu. Returns whether the paint has changed.
bool colour_picker(Paint& paint, bool with_alpha);

// A text field that fits a low strip, and selects its text when it takes the keyboard.
bool small_field(Rect area, const char* id, std::string& value);

} // namespace cultivar::ui
