// A stretch of a text, in bytes.
#pragma once

#include <string_view>

namespace cultivar {

struct TextRange {
    std::size_t from = 0, to = 0; // `to` is one past the last

    bool operator==(const TextRange&) const = default;
    std::size_t size() const { return to - from; }
    bool empty() const { return from == to; }
    bool contains(std::size_t offset) const { return from <= offset && offset < to; }
    std::string_view of(std::string_view text) const { return text.substr(from, size()); }
};

} // namespace cultivar
