#include "app/ui/dialogs/export_fields.hpp"
#include "app/ui/kit/icons.hpp"
#include "app/ui/model/folder_listing.hpp"
#include "app/ui/shell.hpp"
#include "app/ui/workspace.hpp"
#include "core/platform/platform.hpp"
#include "core/text/strings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace cultivar::ui {
namespace {

// The picture as it will be exported, drawn again in the background whenever that changes.
class ExportProof {
public:
    // Returns false if it has nothing to show yet.
    bool draw(const Genome& genome, const ExportForm& form, const ExportChoices* choices,
              Rect square) {
        const int side = static_cast<int>(square.width);
        if (choices && (form != form_ || side != side_ || genome != genome_)) {
            std::tie(form_, side_, genome_) = std::tuple(form, side, genome);
            const Work work = [this, genome, wanted = *choices, side](const std::stop_token& stop) {
                return [this, image = export_preview(genome, wanted, side, stop)] { keep(image); };
            };
            job_ = worker_.start(work, [this](const Diagnostic&) { shape_ = {}; });
        }
        worker_.collect();
        if (shape_.width == 0) return false;
        draw_slot(atlases_[shown_], 0, square, shape_);
        return true;
    }

private:
    // In turns, because a frame that has the same textures as the last is not presented.
    void keep(const Image& image) {
        Atlas& atlas = atlases_[shown_ = 1 - shown_];
        atlas.resize(1, std::max(image.width, image.height));
        atlas.upload(0, image);
        shape_ = {image.width, image.height, true};
    }

    Genome genome_;
    ExportForm form_;
    int side_ = 0;
    Atlas atlases_[2];
    int shown_ = 0;
    PictureShape shape_;
    Workers worker_{1, Shell::wake};
    Job job_;
};

class ExportDialog final : public Dialog {
public:
    ExportDialog(Workspace& workspace, const Individual& individual)
        : Dialog("Export", {940, 506}), workspace_(workspace),
          form_(workspace.export_form), subjects_{std::vector{individual},
                                                  {},
                                                  workspace.session.favourites()},
          name_(export_name(individual)), folder_(shown_path(form_.folder)),
          sheet_name_(workspace.session.run_path().stem().string() + "-sheet") {
        for (const Cell& cell : workspace.session.generation().cells)
            subjects_[1].push_back(cell.individual);
    }

private:
    void draw(Rect area) override {
        Rect footer = area.cut_bottom(control_height(), px(8));
        const float side = std::min(area.height - px(10), area.width - px(540));
        const Rect square = area.cut_left(side, px(20)).cut_top(side);
        const auto fields = [this] { return std::tuple(form_, subject_, folder_, name()); };
        const auto before = fields();
        choose_subject(labelled_row(area, "What"));
        Rect place = area.cut_bottom(2 * (control_height() + px(10)));
        draw_export_fields(form_, area);
        choose_folder(labelled_row(place, "Folder"));
        choose_name(labelled_row(place, "Name"));
        if (fields() != before) planned_.clear();

        std::string problem;
        std::optional<ExportChoices> choices;
        attempt([&] { choices = form_.choices(chosen().size()); },
                [&](const Diagnostic& objection) { problem = objection.message; });
        if (is_one_file() && trimmed(name()).empty()) problem = "Give the file a name.";
        if (chosen().size() > 1 || !form_.is_picture() ||
            !proof_.draw(chosen()[0].genome, form_, choices ? &*choices : nullptr, square))
            workspace_.thumbnails.draw_several(chosen(), square);
        if (planned_.empty())
            offer_export(footer, problem);
        else
            ask_before_replacing(footer);
    }

    const std::vector<Individual>& chosen() const { return subjects_[subject_]; }
    bool is_sheet() const { return form_.kind == ExportForm::Kind::sheet; }
    bool is_one_file() const { return chosen().size() == 1 || is_sheet(); }
    std::string& name() { return is_sheet() ? sheet_name_ : name_; }

    void choose_subject(Rect area) {
        const std::string grid = fmt::format("The grid ({})", subjects_[1].size());
        const std::string liked = fmt::format("All favourites ({})", subjects_[2].size());
        const std::string_view names[] = {"This picture", grid, liked};
        std::size_t wanted = subject_;
        if (segmented(area, names, wanted) && !subjects_[wanted].empty()) {
            subject_ = wanted;
            name_ = export_name(chosen()[0]);
        }
        tooltip("Favourites are the pictures that you rated, in any generation of this run");
        if (is_sheet() && subject_ == 0 && !subjects_[1].empty()) subject_ = 1;
    }

    void choose_folder(Rect area) {
        const bool browse = button(area.cut_right(area.height, px(8)), icon::folder);
        tooltip("Choose a folder");
        if (browse) {
            planned_.clear();
            workspace_.dialogs.push_back(
                folder_chooser(typed_path(folder_, home_folder()),
                               [this](const Paths& paths) { folder_ = shown_path(paths[0]); }));
        }
        text_field(area, "folder", folder_);
    }

    void choose_name(Rect area) {
        if (!is_one_file()) return text(area, name_ + " and so on", {.colour = tone::faint});
        if (std::exchange(first_frame_, false)) ImGui::SetKeyboardFocusHere();
        text_field(area, is_sheet() ? "sheet" : "name", name(), "",
                   ImGuiInputTextFlags_AutoSelectAll);
    }

    void offer_export(Rect footer, const std::string& problem) {
        const bool asked = footer_button(footer, "Export", {Look::primary, problem.empty()});
        if (footer_button(footer, "Cancel")) close();
        text(footer, problem, {.colour = tone::accent});
        if (!problem.empty() || !(asked || enter_pressed())) return;

        form_.folder = typed_path(folder_, home_folder());
        planned_ = plan_export(chosen(), form_.choices(chosen().size()), name());
        taken_ = std::ranges::count_if(planned_, is_taken, &ExportFile::path);
        if (taken_ == 0) start();
    }

    void ask_before_replacing(Rect footer) {
        if (footer_button(footer, "Keep both", {Look::primary}) || enter_pressed()) {
            for (ExportFile& file : planned_) file.path = unused_path(file.path);
            start();
        } else if (footer_button(footer, "Replace")) {
            for (ExportFile& file : planned_) file.may_replace = true;
            start();
        }
        const std::string question =
            planned_.size() == 1
                ? fmt::format("{} exists already.", planned_[0].path.filename().string())
                : fmt::format("The folder already has {} of these files.", taken_);
        text(footer, with_icon(icon::warning, question), {.colour = tone::accent});
    }

    void start() {
        workspace_.export_form = form_;
        workspace_.exports.start(planned_, form_.choices(chosen().size()));
        close();
    }

    Workspace& workspace_;
    ExportForm form_;
    std::vector<Individual> subjects_[3]; // the one, the grid and the favourites
    std::size_t subject_ = 0;
    std::string name_, folder_, sheet_name_; // as typed
    bool first_frame_ = true;
    std::vector<ExportFile> planned_; // while asking whether to replace some of them
    std::size_t taken_ = 0;
    ExportProof proof_;
};

} // namespace

std::unique_ptr<Dialog> export_dialog(Workspace& workspace, const Individual& individual) {
    return std::make_unique<ExportDialog>(workspace, individual);
}

} // namespace cultivar::ui
