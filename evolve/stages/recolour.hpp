// The operators on colour: `palette`, `colour` and `palette-crossover`.
#pragma once

#include "evolve/stages/parent.hpp"

namespace cultivar {

// `text` is the mother's or a child's of hers. Its palette changes as a whole, unless a colour is
// pinned or only some parts may change. Then one part is recoloured, in the grammar itself.
std::optional<Mutant> recolour(std::string_view operator_name, const std::string& text,
                               const Parent& mother, const Parent* father, const Edit& edit);

} // namespace cultivar
