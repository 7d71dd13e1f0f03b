// Some files are collections, which hold many grammars under their names.
#pragma once

#include "core/text/source.hpp"

#include <vector>

namespace cultivar {

struct Entry {
    std::string name;
    Source source; // of this entry alone, on the lines that it has in its file
};

// Empty unless the source is a collection. Entries are not checked here, so a bad one spoils no
// other. Throws Error.
std::vector<Entry> entries_of(const Source& source, Diagnostics& warnings);

// In any letter case. Throws Error if there is none.
Source entry_named(const Source& source, std::string_view name);

} // namespace cultivar
