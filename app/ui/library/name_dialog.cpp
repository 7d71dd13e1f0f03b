#include "app/ui/library/panels.hpp"
#include "app/ui/model/folder_listing.hpp"

#include <utility>

namespace cultivar::ui {
namespace {

struct Naming {
    std::string title, action;
    std::string name; // to begin with
    std::filesystem::path folder;
    std::vector<std::string> kinds;                                   // to choose among, if any
    std::function<void(std::string_view name, std::size_t kind)> act; // may throw Error
};

class NameDialog final : public Dialog {
public:
    explicit NameDialog(Naming naming)
        : Dialog(naming.title, {520, naming.kinds.empty() ? 196.F : 240.F}),
          naming_(std::move(naming)) {}

private:
    void draw(Rect area) override {
        Rect footer = area.cut_bottom(control_height());
        const std::vector<std::string_view> kinds(naming_.kinds.begin(), naming_.kinds.end());
        if (!kinds.empty())
            wants_keyboard_ |= segmented(area.cut_top(control_height(), px(12)), kinds, kind_);
        if (!ImGui::IsAnyMouseDown() && std::exchange(wants_keyboard_, false))
            ImGui::SetKeyboardFocusHere();
        if (text_field(area.cut_top(control_height(), px(6)), "name", naming_.name, "Name",
                       ImGuiInputTextFlags_AutoSelectAll))
            problem_.clear();
        if (problem_.empty())
            text(area.cut_top(px(20)), "In " + shown_path(naming_.folder),
                 {Face::small, tone::quiet});
        else
            text(area.cut_top(px(20)), problem_, {Face::small, tone::accent});

        const bool asked = footer_button(footer, naming_.action, {Look::primary});
        if (footer_button(footer, "Cancel")) close();
        if (asked || enter_pressed()) act();
    }

    void act() {
        attempt(
            [this] {
                naming_.act(naming_.name, kind_);
                close();
            },
            [this](const Diagnostic& problem) {
                problem_ = capitalised(problem.message) + '.';
                wants_keyboard_ = true;
            });
    }

    Naming naming_;
    std::size_t kind_ = 0;
    std::string problem_;
    bool wants_keyboard_ = true;
};

} // namespace

std::unique_ptr<Dialog> new_project_dialog(Library& library) {
    return std::make_unique<NameDialog>(
        Naming{.title = "New project",
               .action = "Create",
               .folder = library.folder_for_new_projects(),
               .act = [&](std::string_view name, std::size_t) { library.new_project(name); }});
}

std::unique_ptr<Dialog> new_folder_dialog(Library& library) {
    return std::make_unique<NameDialog>(
        Naming{.title = "New folder",
               .action = "Create",
               .folder = library.folder_for_new_items(),
               .act = [&](std::string_view name, std::size_t) { library.new_folder(name); }});
}

std::unique_ptr<Dialog> new_script_dialog(Library& library) {
    Naming naming{.title = "New script",
                  .action = "Create",
                  .folder = library.folder_for_new_items(),
                  .act = [&](std::string_view name, std::size_t kind) {
                      library.new_script(name, starter_files()[kind]);
                  }};
    for (const EmbeddedFile& starter : starter_files()) {
        const std::string extension = std::filesystem::path(starter.name).extension().string();
        naming.kinds.push_back(capitalised(std::string(language_with_extension(extension)->title)));
    }
    return std::make_unique<NameDialog>(std::move(naming));
}

std::unique_ptr<Dialog> rename_dialog(Library& library, const std::filesystem::path& path,
                                      const std::string& name) {
    return std::make_unique<NameDialog>(
        Naming{.title = "Rename",
               .action = "Rename",
               .name = name,
               .folder = path.parent_path(),
               .act = [&library, path](std::string_view typed, std::size_t) {
                   library.rename(path, typed);
               }});
}

} // namespace cultivar::ui
