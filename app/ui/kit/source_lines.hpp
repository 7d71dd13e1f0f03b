// Lines of a grammar, with what has changed in them marked.
#pragma once

#include "app/ui/kit/drawing.hpp"
#include "app/ui/model/lineage/line_diff.hpp"

namespace cultivar::ui {

// Fills the area with a list that scrolls both ways. Whenever `id` differs from last time,
// it scrolls to the first change.
void source_lines(const char* id, Rect area, const Diff& lines);

} // namespace cultivar::ui
