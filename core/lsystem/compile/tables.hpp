// The pictures and lists of numbers that a grammar reads. They come from files in its own folder or
// below, and printing puts them into the text, so that children and exports stand alone.
#pragma once

#include "core/lsystem/syntax/tree.hpp"

namespace cultivar::lsystem {

using SharedGrid = std::shared_ptr<const Grid>;

// A larger picture is reduced to this as it is read, since every descendant carries it.
inline constexpr int longest_picture_side = 128;

// These throw Error, at `place`.
SharedGrid read_picture(std::string_view file, const SourceFiles& files, Place place);
SharedGrid read_numbers(std::string_view file, const SourceFiles& files, Place place);
SharedGrid unpack_picture(std::string_view text, const SourceFiles& files, Place place);

SharedGrid number_list(std::vector<double> numbers); // at least one

// Numbers with commas, or lines that `unpack_picture` reads when they are joined.
std::vector<std::string> lines_of(const Grid& grid);

} // namespace cultivar::lsystem
