// Finds the entries of a Fractint `.l` file, each of which is `Name { … }`.
#pragma once

#include "core/text/source.hpp"

#include <vector>

namespace cultivar::lsystem {

// With offsets in the file's text.
struct FractintEntry {
    std::string name;
    std::size_t start = 0; // of the line with its name
    std::size_t body = 0;  // after its `{`
    std::size_t end = 0;   // at its `}`
};

std::vector<FractintEntry> fractint_entries(const SourceFiles& files, Diagnostics& warnings);

// The file without its other entries. The comments that it opens with stay, as they give credit.
Source isolated(const FractintEntry& entry, const Source& file);

// The comment lines, and blank ones, that a text opens with.
std::string_view opening_comments(std::string_view text);

bool looks_like_fractint(std::string_view text);

} // namespace cultivar::lsystem
