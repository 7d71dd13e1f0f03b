// The operators that work on whole parts, and so on any language: they arrange parts, graft one
// picture's into another, swap them and take them out again.
#pragma once

#include "evolve/parts/arrangement.hpp"
#include "evolve/stages/parent.hpp"

namespace cultivar {

// `father` is null unless the operator crosses. If an arrangement is `asked` for, it takes the
// mother's subject. Throws Error and Cancelled.
std::optional<Mutant> compose(std::string_view operator_name, const Parent& mother,
                              const Parent* father, const Arrangement* asked, const Edit& edit);

// The two in one arrangement, on the first one's ground or in a new scheme. They may be the same.
Mutant arranged_together(const Arrangement& arrangement, Motif first, Motif second,
                         bool may_be_design, const Edit& edit);

} // namespace cultivar
