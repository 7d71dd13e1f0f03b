// The knobs that a grammar has even if its text does not yet say so, such as its background.
#pragma once

#include "evolve/knobs/knob.hpp"

namespace cultivar {

struct ImpliedKnob {
    Knob knob;
    std::string text; // which the knob is of: the grammar, with the setting added if it was absent
};

// The background, and where a turtle starts. A setting that is written as a formula is left out.
std::vector<ImpliedKnob> canvas_knobs(std::string_view text, const Language& language);

// The settings that give a recipe its look. Other languages have none.
std::vector<ImpliedKnob> look_knobs(std::string_view text, const Language& language);

// Whether a grammar in this language can name any part of its world as its picture.
bool can_keep_view(const Language& language);

// The same grammar, with the largest square in the middle of the view for its canvas.
std::string with_view_kept(std::string_view text, const Language& language, const View& view);

} // namespace cultivar
