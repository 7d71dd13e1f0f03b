// Lists the genes of an L-system. The survey says what each number is for.
#pragma once

#include "evolve/genes/gene.hpp"

namespace cultivar::lsystem {

class Survey;

std::vector<Gene> genes_of(const Source& source, const Language& language); // throws Error

// `text` is what the surveyed grammar was read from.
std::vector<Gene> genes_of(const Survey& survey, const std::string& text, const Language& language);

} // namespace cultivar::lsystem
