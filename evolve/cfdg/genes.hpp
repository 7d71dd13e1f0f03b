// Lists the genes of a design. The survey says what each number is for.
#pragma once

#include "evolve/genes/gene.hpp"

namespace cultivar::cfdg {

class Survey;

std::vector<Gene> genes_of(const Source& source); // throws Error

// `text` is what the surveyed design was read from.
std::vector<Gene> genes_of(const Survey& survey, const std::string& text);

} // namespace cultivar::cfdg
