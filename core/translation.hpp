// From one language into another, where that is possible.
#pragma once

#include "core/language.hpp"

namespace cultivar {

// The language that tidying prints. It is another only for one that Cultivar does not write.
const Language& written_language(const Language& language);

// The languages that grammars of this one can be turned into, its written one first.
std::vector<const Language*> translations_of(const Language& language);

// `target` must be one of those. Throws Error.
std::string translate(const Source& source, const Language& target, Diagnostics& warnings);

} // namespace cultivar
