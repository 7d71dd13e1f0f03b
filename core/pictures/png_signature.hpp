// The bytes that every PNG file starts with.
#pragma once

#include <string_view>

namespace cultivar {

inline constexpr std::string_view png_signature = "\x89PNG\r\n\x1a\n";

} // namespace cultivar
