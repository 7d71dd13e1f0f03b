#include "app/ui/dialogs/export_fields.hpp"

#include <algorithm>

namespace cultivar::ui {
namespace {

using Kind = ExportForm::Kind;

constexpr std::string_view kind_names[] = {"PNG", "SVG", "PDF", "Plotter", "Sheet", "Source"};
constexpr std::string_view kind_purposes[] = {
    "Pixels, for the screen or for print.",
    "Shapes that a drawing program can edit.",
    "Shapes on a page, sharp at any size.",
    "An SVG of lines alone, in millimetres, with a layer for each pen.",
    "One PNG with all of the pictures on it, numbered.",
    "The grammar. It draws the same picture again, at any size."};
constexpr std::string_view paper_names[] = {"Pixels", "A5", "A4", "A3", "A2", "Letter", "Tabloid"};
constexpr std::string_view usual_sides[] = {"1024", "2048", "4096"};
constexpr std::string_view usual_cells[] = {"256", "512", "1024"};

template <class Choice>
void choose_among(Rect area, std::span<const std::string_view> names, Choice& choice) {
    auto chosen = static_cast<std::size_t>(choice);
    segmented(area, names, chosen);
    choice = static_cast<Choice>(chosen);
}

// None is lit if the text is something else.
bool choose_text(Rect area, std::span<const std::string_view> names, std::string& value) {
    std::size_t chosen = std::ranges::find(names, value) - names.begin();
    const bool picked = segmented(area, names, chosen);
    if (picked) value = names[chosen];
    return picked;
}

// From the right of the row, with a word after it.
void number_field(Rect& area, const char* id, std::string& value, std::string_view after) {
    text(area.cut_right(text_size(after).x, px(6)), after, {.colour = tone::quiet});
    text_field(area.cut_right(px(66), px(6)), id, value, "", ImGuiInputTextFlags_AutoSelectAll);
}

void tick_box(Rect& area, std::string_view label, bool& value, std::string_view help) {
    if (check_box(area.cut_left(text_size(label).x + px(26), px(16)), label, value)) value = !value;
    tooltip(help);
}

void draw_size(ExportForm& form, Rect& area) {
    std::string paper = form.paper.empty() ? std::string(paper_names[0]) : form.paper;
    choose_text(labelled_row(area, "Size"), paper_names, paper);
    form.paper = paper == paper_names[0] ? "" : paper;

    Rect strip = labelled_row(area, "");
    if (form.kind == Kind::png) number_field(strip, "dpi", form.dpi, "dpi");
    if (form.kind == Kind::plotter) number_field(strip, "pens", form.pens, "pens");
    if (form.paper.empty()) {
        number_field(strip, "height", form.height, "px ");
        number_field(strip, "width", form.width, "×");
        std::string side = form.width == form.height ? form.width : "";
        if (choose_text(strip, usual_sides, side)) form.width = form.height = side;
    } else {
        constexpr std::string_view ways[] = {"Portrait", "Landscape"};
        choose_among(strip.cut_left(px(200), px(16)), ways, form.landscape);
        tick_box(strip, "Margin", form.with_margin, "Leave 15 mm bare on each side");
    }
}

} // namespace

Rect labelled_row(Rect& area, std::string_view label) {
    Rect strip = area.cut_top(control_height(), px(10));
    text(strip.cut_left(px(62)), label, {.colour = tone::quiet});
    return strip;
}

void draw_export_fields(ExportForm& form, Rect area) {
    choose_among(labelled_row(area, "Format"), kind_names, form.kind);
    Rect purpose = area.cut_top(px(14), px(14));
    purpose.cut_left(px(64));
    purpose.y -= px(2);
    text(purpose, kind_purposes[static_cast<int>(form.kind)], {Face::small, tone::quiet});
    if (form.kind == Kind::source) return;

    if (form.kind == Kind::sheet) {
        Rect strip = labelled_row(area, "Size");
        number_field(strip, "cell", form.sheet_cell, "px each");
        choose_text(strip, usual_cells, form.sheet_cell);
    } else {
        draw_size(form, area);
        constexpr std::string_view tilings[] = {"None", "Mirror", "Half-drop"};
        choose_among(labelled_row(area, "Tile"), tilings, form.tiling);
        tooltip("A tile repeats without a seam. Mirror suits a scene, and half-drop a motif. A "
                "picture that was arranged as a repeat is a tile already, and needs neither");
    }
    Rect ticks = labelled_row(area, "");
    tick_box(ticks, "Carry the source", form.with_source,
             "Keep the grammar in the file, so that whoever drops it here can breed from it");
    if (form.is_picture())
        tick_box(ticks, "No background", form.transparent, "Leave the ground transparent");
}

} // namespace cultivar::ui
