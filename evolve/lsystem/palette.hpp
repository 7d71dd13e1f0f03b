// The colours that a grammar makes, and how to change them where its author would: in the named
// hue rather than at each use of it.
#pragma once

#include "evolve/lsystem/survey.hpp"
#include "evolve/operators/vary.hpp"

namespace cultivar::lsystem {

// A call of a colour function, or a bare number used as a colour.
struct Swatch {
    const Gene* gene = nullptr;
    Paint paint; // a typical one, if it varies
    bool is_ground = false;
};

Paint paint_of(double colour_number);

// Leaves out the transparent ones, which authors use to hide lines.
std::vector<Swatch> swatches_of(const Survey& survey);

Paint ground_of(const Survey& survey);

// The swatches that are not the ground.
std::vector<Paint> inks_of(std::span<const Swatch> swatches);

struct Repaint {
    const Swatch* swatch = nullptr;
    Paint paint;
};

// Moves each editable swatch to its new paint, keeping any gradient, and all geometry exactly. A
// number that several share moves once, for the first. Returns whether anything changed.
bool repaint(const Survey& survey, std::span<const Repaint> repaints);

// `__hsv(…)`
Expression colour_expression(const Paint& paint);

// Sets `$__background`, adding it if need be.
void set_ground(const Survey& survey, const Paint& paint);

} // namespace cultivar::lsystem
