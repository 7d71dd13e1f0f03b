// Another grammar's text, of any language, that an L2 script holds between fences of backticks.
#pragma once

#include "core/language.hpp"
#include "core/lsystem/syntax/tree.hpp"

namespace cultivar::lsystem {

// A fence must be longer than any inside it, so its length limits how deep parts nest. A part
// cannot name a file, so there are no cycles.
inline constexpr std::size_t shortest_fence = 3, most_part_depth = 4;
inline constexpr std::size_t most_parts = 16; // in one script

// Whether a fence opens a part. Such a text is L2, whatever its parts look like.
bool holds_parts(std::string_view text);

// How many levels of parts a text has inside it.
std::size_t part_depth(std::string_view text);

// A part as a grammar of its own, whose messages point into the file that holds it.
class HeldGrammar {
public:
    HeldGrammar(const HeldPart& part, const SourceFiles& files);

    std::uint32_t offset() const { return offset_; } // of its text in the file

    // These throw Error.
    std::string tidy(Diagnostics& warnings) const;
    Growth grow(const GrowOptions& options) const;

private:
    Diagnostic located(Diagnostic diagnostic) const;

    std::string name_;
    Source source_;
    std::uint32_t offset_ = 0;
    int fence_line_ = 0;
};

} // namespace cultivar::lsystem
