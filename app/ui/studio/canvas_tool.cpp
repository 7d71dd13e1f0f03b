#include "app/ui/studio/canvas_tool.hpp"

#include "app/ui/studio/gene_rows.hpp"
#include "core/text/header.hpp"
#include "evolve/genes/implied.hpp"

namespace cultivar::ui {
namespace {

// In the order of Framing.
constexpr std::string_view frame_names[] = {"Automatic", "All of it", "Canvas"};
constexpr std::string_view frame_settings[] = {"", "fit", "canvas"};
constexpr std::string_view frame_notes[] = {
    "Shows all of the picture, unless it is a pattern that is meant to run off its canvas.",
    "Fits the frame around everything that is drawn.",
    "Shows the grammar's own canvas, and lets the picture run off it."};

class CanvasTool final : public Tool {
public:
    explicit CanvasTool(Studio& studio) : studio_(studio), rows_(studio) {}

    void draw(Rect area) override {
        read_settings();
        const Region region("canvas settings", area, px(14));
        gene_heading("Frame");
        row(px(4));
        if (segmented(row(control_height()), frame_names, framing_))
            studio_.rewrite(with_header_setting(studio_.text(), "frame", frame_settings[framing_]));
        row(px(8));
        paragraph(frame_notes[framing_], {Face::small, tone::quiet});
        row(px(10));
        if (can_keep_view(studio_.language())) draw_keep_view();
        for (const auto& [gene, source] : genes_) {
            if (gene.key == "heading") gene_heading("Turtle");
            rows_.draw(gene, source);
        }
        if (genes_.size() > 1 && framing_ != static_cast<std::size_t>(Framing::canvas))
            paragraph("Where it starts shows only when the frame is the canvas.",
                      {Face::small, tone::quiet});
    }

    // The square that would be kept.
    void draw_on_canvas(Rect area) override {
        if (!can_keep_view(studio_.language()) || !studio_.viewpoint.is_roaming()) return;
        const float side = std::min(area.width, area.height);
        const Rect square = area.centred(side, side);
        Rect rest = area;
        fill(area.width > side ? rest.cut_left(square.x - area.x, side)
                               : rest.cut_top(square.y - area.y, side),
             tone::badge);
        fill(rest, tone::badge);
        outline(square, tone::accent, 0, px(1));
    }

private:
    void draw_keep_view() {
        const std::optional<View> view = studio_.viewpoint.shot().view;
        if (button(row(control_height()), "Make this view the picture",
                   {.enabled = view.has_value()}) &&
            view) {
            attempt(
                [&] {
                    studio_.rewrite(with_view_kept(studio_.source(), *view));
                    studio_.viewpoint.go_home();
                },
                [](const Diagnostic&) {}); // the Studio shows it
        }
        tooltip("Zoom or pan first. The square that you see becomes the canvas");
        row(px(10));
    }

    void read_settings() {
        if (!studio_.has_changed(seen_)) return;
        genes_.clear();
        Diagnostics shown_elsewhere;
        attempt(
            [&] {
                framing_ = static_cast<std::size_t>(
                    read_header(studio_.source(), shown_elsewhere).framing);
                if (studio_.text().size() <= longest_adjusted)
                    genes_ = canvas_genes(studio_.source());
            },
            [](const Diagnostic&) {});
    }

    Studio& studio_;
    GeneRows rows_;
    Studio::Seen seen_;
    std::vector<ImpliedGene> genes_;
    std::size_t framing_ = 0;
};

} // namespace

std::unique_ptr<Tool> make_canvas_tool(const ToolContext& context) {
    return std::make_unique<CanvasTool>(context.studio);
}

} // namespace cultivar::ui
