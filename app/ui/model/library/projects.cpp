#include "app/ui/model/library/projects.hpp"

#include "app/ui/model/folder_listing.hpp"
#include "core/platform/platform.hpp"
#include "core/text/strings.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cultivar::ui {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t longest_name = 200; // bytes

bool is_control_character(char c) {
    return static_cast<unsigned char>(c) < ' ';
}

// One step of a path, which ends in `extension` whether or not that was typed.
std::string file_name(std::string_view typed, const std::string& extension = {}) {
    std::string name(trimmed(typed));
    if (lower_case(name).ends_with(lower_case(extension)))
        name.resize(name.size() - extension.size());
    if (name.empty()) throw Error("give it a name");
    if (name.starts_with('.')) throw Error("a name that starts with a dot would hide it");
    if (name.find_first_of("/\\") != std::string::npos ||
        std::ranges::any_of(name, is_control_character))
        throw Error("a name cannot have a slash or a line break in it");
    if (name.size() > longest_name) throw Error("that name is too long");
    return name + extension;
}

Error name_in_use(const fs::path& path) {
    return Error(fmt::format("there is already a “{}” here", path.filename().string()));
}

} // namespace

Projects::Projects(const fs::path& data_folder)
    : home_(data_folder / "projects"), list_(data_folder / "added-folders.txt") {}

Paths Projects::all() const {
    Paths folders = read_path_list(list_);
    if (is_taken(home_))
        for (const FolderEntry& entry : list_folder(home_, [](const fs::path&) { return false; }))
            folders.push_back(home_ / entry.name);
    std::ranges::stable_sort(
        folders, {}, [](const fs::path& folder) { return lower_case(folder.filename().string()); });
    return folders;
}

void Projects::add(const fs::path& folder) const {
    if (std::ranges::any_of(folder.string(), is_control_character))
        throw Error("a folder with a line break in its name cannot be added", folder.string());
    if (std::ranges::count(all(), folder) > 0) return;
    Paths folders = read_path_list(list_);
    folders.push_back(folder);
    write_path_list(list_, folders);
}

void Projects::forget(const fs::path& folder) const {
    Paths folders = read_path_list(list_);
    std::erase(folders, folder);
    write_path_list(list_, folders);
}

fs::path make_named_folder(const fs::path& parent, std::string_view name) {
    fs::path path = parent / file_name(name);
    if (is_taken(path)) throw name_in_use(path);
    make_folder(path);
    return path;
}

fs::path make_script(const fs::path& folder, std::string_view name, const EmbeddedFile& starter) {
    fs::path path = folder / file_name(name, fs::path(starter.name).extension().string());
    make_folder(folder);
    if (!create_file(path, starter.bytes)) throw name_in_use(path);
    return path;
}

fs::path give_name(const fs::path& path, std::string_view name) {
    std::error_code failure;
    const std::string extension = fs::is_directory(path, failure) ? "" : path.extension().string();
    fs::path renamed = path.parent_path() / file_name(name, extension);
    if (renamed == path) return renamed;
    if (is_taken(renamed)) throw name_in_use(renamed);
    fs::rename(path, renamed, failure);
    if (failure) throw Error("cannot rename this: " + failure.message(), path.string());
    return renamed;
}

} // namespace cultivar::ui
