// The grammar languages behind one interface, so that nothing outside `core/` needs to know which
// one it holds. Every function here throws Error for bad input, and may be called on any thread.
#pragma once

#include "core/growth.hpp"
#include "core/text/source.hpp"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace cultivar {

struct Language {
    std::string_view name;      // as the run file and JSON spell it: "l2"
    std::string_view title;     // as people do: "L2"
    std::string_view extension; // ".l2"

    // Whether the text looks like this language, even if it has errors.
    bool (*recognises)(std::string_view text);

    // Checks the grammar and prints it again, with its comments, as one text that needs no other
    // file and draws the same picture.
    std::string (*tidy)(const Source& source, Diagnostics& warnings);

    // The names of the systems or shapes that the picture uses, which `--only` chooses among.
    std::vector<std::string> (*parts)(const Source& source);

    Growth (*grow)(const Source& source, const GrowOptions& options);

    // The derived word as `cultivar derive` prints it. Null if the language has no words.
    std::string (*derive)(const Source& source, const GrowOptions& options, bool raw,
                          GrowthReport& report);

    // As `tidy`, but in the language's newest version. Null if it has only one.
    std::string (*upgrade)(const Source& source, Diagnostics& warnings) = nullptr;
};

std::span<const Language> languages();

// By content first, then by extension.
const Language& language_of(const Source& source);

// Null if there is none. An extension may be in any letter case.
const Language* language_named(std::string_view name);
const Language* language_with_extension(std::string_view extension);

} // namespace cultivar
