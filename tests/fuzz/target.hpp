// Makes a libFuzzer target of the one file that includes this and defines `exercise`. An Error is
// the right answer to bad input; any other exception, a crash or a hang is a finding.
#pragma once

#include "core/text/diagnostic.hpp"

#include <cstdint>
#include <stdexcept>
#include <string_view>

namespace cultivar {

void exercise(std::string_view bytes);

inline void insist(bool holds, const char* promise) {
    if (!holds) throw std::logic_error(promise);
}

// Whether `work` went through, and was not refused.
bool accepts(const auto& work) {
    try {
        work();
        return true;
    } catch (const Error&) {
        return false;
    }
}

} // namespace cultivar

extern "C" [[gnu::used]] inline int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    cultivar::accepts([&] { cultivar::exercise({bytes, size}); });
    return 0;
}
