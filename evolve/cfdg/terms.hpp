// Edits to one adjustment. Each merges into the terms that are there.
#pragma once

#include "core/cfdg/change.hpp"
#include "evolve/cfdg/formula.hpp"
#include "evolve/settings/settings.hpp"

namespace cultivar::cfdg {

Term make_term(TermKind kind, double value);

// The last of that kind, or null.
Term* find_term(Adjustment& adjustment, TermKind kind);

// In place of all of that kind.
void set_term(Adjustment& adjustment, Term term);

// These act within the adjustment: what it places stays where it is.
void turn(Adjustment& adjustment, double degrees);
void resize(Adjustment& adjustment, double factor);
void flip_over(Adjustment& adjustment);

// This acts outside the adjustment. A step that is nothing beside `scale` is left out.
void shift(Adjustment& adjustment, Position step, double scale);

// Places the mirror image in the y axis. Nothing if that has no simple spelling.
std::optional<Adjustment> mirrored(Adjustment adjustment);

// Rewrites hue, saturation and brightness so that `arriving` becomes `wanted`. A channel that a
// formula sets is left alone.
void recolour(Adjustment& adjustment, const Hsba& arriving, const Hsba& wanted);

bool has_colour(const Adjustment& adjustment);
void remove_colour(Adjustment& adjustment);

// Whether breeding may change a term of this kind. Depth, time and the like are left alone.
bool suits(TermKind kind, Focus focus);

} // namespace cultivar::cfdg
