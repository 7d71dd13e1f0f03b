#include "tests/support/scratch_folder.hpp"

#include "core/platform/platform.hpp"

#include <fmt/core.h>

namespace cultivar {

ScratchFolder::ScratchFolder()
    : path_(std::filesystem::temp_directory_path() /
            fmt::format("cultivar-test-{:x}", fresh_entropy())) {
    std::filesystem::create_directories(path_);
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::filesystem::path ScratchFolder::write(const std::filesystem::path& name,
                                           std::string_view bytes) const {
    std::filesystem::path file = path_ / name;
    std::filesystem::create_directories(file.parent_path());
    write_file(file, bytes);
    return file;
}

} // namespace cultivar
