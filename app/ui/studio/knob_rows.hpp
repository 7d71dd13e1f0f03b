// A slider or a colour picker for each knob, with its pin, as rows of a region.
#pragma once

#include "app/ui/kit/widgets.hpp"
#include "app/ui/model/studio/studio.hpp"
#include "evolve/knobs/knob.hpp"

#include <map>

namespace cultivar::ui {

class KnobRows {
public:
    explicit KnobRows(Studio& studio) : studio_(studio) {}

    // The knob is of `source`, which is the Studio's text unless the knob has yet to be added.
    void draw(const Knob& knob, std::string_view source);

    // Takes its place from the right of a strip.
    void draw_pin(Rect& strip, std::string_view key, std::string_view source);

private:
    void draw_number(Rect area, const Knob& knob, std::string_view source);
    void draw_figure(Rect area, const Knob& knob, std::string_view source, std::string_view unit);
    void draw_colour(Rect area, const Knob& knob, std::string_view source);
    const Travel& travel_for(const Knob& knob);

    Studio& studio_;
    int opening_ = 0;
    std::map<std::string, Travel> travels_; // which must not shift under the pointer
    std::string typed_key_, typed_;         // the knob whose number is being typed
    int frames_typing_ = 0;
    Paint picked_; // remembers the hue of a grey
};

// The next row, as the name of those that follow.
void knob_heading(std::string_view words);

} // namespace cultivar::ui
