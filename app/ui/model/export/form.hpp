// The export dialog's fields as they were typed and picked, which it remembers from one use to the
// next, and the choices that they amount to.
#pragma once

#include "app/ui/model/export/exports.hpp"

namespace cultivar::ui {

struct ExportForm {
    enum class Kind { png, svg, pdf, plotter, sheet, source };

    std::filesystem::path folder;
    Kind kind = Kind::png;
    std::string width = "2048", height = "2048", sheet_cell = "512";
    std::string paper; // empty if the size is in pixels
    bool landscape = false, with_margin = false;
    std::string dpi = "300", pens = std::to_string(usual_pens);
    Tiling tiling = Tiling::none;
    bool transparent = false, with_source = true;

    bool operator==(const ExportForm&) const = default;

    bool is_picture() const { return kind < Kind::sheet; }

    // It reads only the fields that this kind has. Throws Error, with a sentence for its user.
    ExportChoices choices(std::size_t individuals) const;
};

} // namespace cultivar::ui
