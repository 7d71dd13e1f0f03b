// Which letters of a recipe draw and which move. The tree says so with interpretation rules, such
// as `G -h> F`.
#pragma once

#include "core/lsystem/syntax/tree.hpp"

#include <map>
#include <set>

namespace cultivar::lsystem {

using Symbols = std::set<std::string>;

// Each symbol and number of arguments that a system writes, and where it first does.
using SymbolUses = std::map<std::pair<std::string, std::size_t>, Place>;
SymbolUses symbols_written_by(const System& system);

// `F` and `G`. If nothing would paint, the capitals that have productions, or else any that have.
Symbols usual_drawers(const System& system, bool is_programmable);

// `F` and `G` move unless they draw.
void add_pen_rules(System& system, const Symbols& drawers, const Symbols& movers);

// "F" or "f" if this is such a rule, else empty.
std::string_view pen_of(const Rule& rule);

} // namespace cultivar::lsystem
