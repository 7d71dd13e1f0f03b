// The knobs that every grammar has, even if its text does not yet say so: the background, and
// where a turtle starts.
#pragma once

#include "evolve/knobs/knob.hpp"

namespace cultivar {

struct CanvasKnob {
    Knob knob;
    std::string text; // which the knob is of: the grammar, with the setting added if it was absent
};

// A setting that is written as a formula is left out.
std::vector<CanvasKnob> canvas_knobs(std::string_view text, const Language& language);

} // namespace cultivar
