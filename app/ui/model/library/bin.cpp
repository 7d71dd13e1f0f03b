#include "app/ui/model/library/bin.hpp"

#include "app/ui/model/folder_listing.hpp"
#include "core/platform/platform.hpp"

#include <algorithm>
#include <charconv>

namespace cultivar::ui {
namespace {

namespace fs = std::filesystem;

// Hidden, as nothing that the Library shows is, so it cannot clash with what lies beside it.
constexpr std::string_view origin_note = ".origin";

// The highest first.
std::vector<std::uint64_t> berth_numbers(const fs::path& bin) {
    std::vector<std::uint64_t> numbers;
    if (!is_taken(bin)) return numbers;
    for (const auto& [name, is_folder] : list_folder(bin, [](const fs::path&) { return false; }))
        if (std::uint64_t number = 0;
            *std::from_chars(name.data(), name.data() + name.size(), number).ptr == '\0')
            numbers.push_back(number);
    std::ranges::sort(numbers, std::greater());
    return numbers;
}

// Between disks it is copied, and the original goes only once the copy is whole.
void relocate(const fs::path& from, const fs::path& to, std::string_view action) {
    std::error_code failure, ignored;
    fs::rename(from, to, failure);
    if (failure == std::errc::cross_device_link) {
        fs::copy(from, to, fs::copy_options::recursive | fs::copy_options::copy_symlinks, failure);
        if (failure)
            fs::remove_all(to, ignored);
        else
            fs::remove_all(from, failure);
    }
    if (failure)
        throw Error("cannot " + std::string(action) + " this: " + failure.message(), from.string());
}

} // namespace

std::vector<Bin::Deleted> Bin::contents() const {
    std::vector<Deleted> contents;
    for (const std::uint64_t number : berth_numbers(folder_)) {
        const fs::path berth = folder_ / std::to_string(number);
        if (!is_taken(berth / origin_note)) continue;
        const fs::path origin = read_file(berth / origin_note);
        const fs::path held = berth / origin.filename();
        if (origin.has_filename() && is_taken(held)) contents.push_back({held, origin});
    }
    return contents;
}

fs::path Bin::put(const fs::path& path) const {
    const std::vector<std::uint64_t> numbers = berth_numbers(folder_);
    std::uint64_t number = numbers.empty() ? 0 : numbers.front();
    fs::path berth;
    do { // another window may be deleting something too
        berth = folder_ / std::to_string(++number);
        make_folder(berth);
    } while (!create_file(berth / origin_note, fs::absolute(path).string()));
    relocate(path, berth / path.filename(), "delete");
    return berth / path.filename();
}

fs::path Bin::restore(const fs::path& held) const {
    const fs::path berth = held.parent_path();
    fs::path home = unused_path(read_file(berth / origin_note));
    make_folder(home.parent_path());
    relocate(held, home, "restore");
    std::error_code ignored;
    fs::remove(berth / origin_note, ignored);
    fs::remove(berth, ignored);
    return home;
}

} // namespace cultivar::ui
