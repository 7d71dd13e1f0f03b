// A file compiled into the program by `cultivar_embed` in CMake.
#pragma once

#include <span>
#include <string_view>

namespace cultivar {

struct EmbeddedFile {
    std::string_view name; // without its folder
    std::string_view bytes;
};

} // namespace cultivar
