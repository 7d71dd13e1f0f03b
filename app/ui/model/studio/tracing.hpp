// From a picture to the rules that drew it, and back.
#pragma once

#include "app/ui/model/studio/live_picture.hpp"
#include "core/text/text_range.hpp"
#include "render/placement.hpp"

namespace cultivar::ui {

// The rules that drew anything, in the order of the text.
std::vector<TextRange> drawing_rules(const Rendering& picture);

// The rule of the shape that shows most at a point of the world, or within a few pixels of it.
// Throws Cancelled.
std::optional<TextRange> rule_under(const Rendering& picture, Vector world,
                                    const std::stop_token& stop = {});

// The shapes of the rules that start in a range, alone, all in one colour. Throws Cancelled.
Image shapes_of(const Rendering& picture, TextRange rules, Colour colour,
                const std::stop_token& stop = {});

} // namespace cultivar::ui
