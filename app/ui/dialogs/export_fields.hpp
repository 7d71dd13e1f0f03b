// The rows of the export dialog that say what kind of file to write.
#pragma once

#include "app/ui/kit/widgets.hpp"
#include "app/ui/model/export/form.hpp"

namespace cultivar::ui {

// Takes a row from the top of `area`, writes its label, and returns the rest of it.
Rect labelled_row(Rect& area, std::string_view label);

// Those that the chosen format has.
void draw_export_fields(ExportForm& form, Rect area);

} // namespace cultivar::ui
