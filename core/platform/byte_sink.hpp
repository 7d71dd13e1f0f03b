// Where a file's bytes go as they are made, so that a large one need never be in memory.
#pragma once

#include <functional>
#include <string_view>

namespace cultivar {

// It may be called from any thread, but from one at a time. It may throw.
using ByteSink = std::function<void(std::string_view bytes)>;

} // namespace cultivar
