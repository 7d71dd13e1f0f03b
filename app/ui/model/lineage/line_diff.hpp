// What differs between two sources, line by line.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cultivar::ui {

struct DiffLine {
    enum Kind { kept, removed, added };
    Kind kind = kept;
    int number = 0; // from 1, in the newer text; 0 if it was removed
    std::string text;
    std::size_t from = 0, to = 0; // the bytes that differ from its counterpart, if it has one
    bool operator==(const DiffLine&) const = default;
};

using Diff = std::vector<DiffLine>;

// Every line of both, in order. Where they differ, the removed lines come before the added ones.
Diff line_diff(std::string_view before, std::string_view after);

// Only the lines that differ, without their indentation.
Diff changes_in(Diff diff);

} // namespace cultivar::ui
