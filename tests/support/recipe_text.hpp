// Short ways to write and read recipes in tests.
#pragma once

#include "tests/support/l2_text.hpp"

#include <algorithm>
#include <cmath>

namespace cultivar {

inline Source recipe(std::string_view text) {
    return decode_source("test.lsys", text);
}

// Before interpretation, in the recipe's own symbols and without spaces.
inline std::string raw_word(const Source& source, const GrowOptions& options = {}) {
    std::string word = word_of(source, options, true);
    std::erase(word, ' ');
    return word;
}

// All of them, a line each.
inline std::string warnings_of(const Source& source) {
    Diagnostics warnings;
    make_genome(source, warnings);
    std::string text;
    for (const Diagnostic& warning : warnings) text += describe(warning) + '\n';
    return text;
}

inline bool ends_at(const Shape& stroke, double x, double y) {
    return std::hypot(stroke.origin.x + stroke.u.x - x, stroke.origin.y + stroke.u.y - y) < 1e-4;
}

} // namespace cultivar
