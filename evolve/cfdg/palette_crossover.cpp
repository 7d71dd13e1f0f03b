#include "evolve/cfdg/operators.hpp"
#include "evolve/cfdg/palette.hpp"
#include "evolve/cfdg/terms.hpp"
#include "evolve/operators/palette_match.hpp"

#include <algorithm>

namespace cultivar::cfdg {
namespace {

// The sites that give a part its colour, outermost first.
std::vector<std::size_t> swatches_of(const Survey& survey) {
    constexpr std::size_t most = 24;
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i < survey.sites().size() && indices.size() < most; ++i) {
        const Site& site = survey.sites()[i];
        if (site.editable && !site.compounds() &&
            (site.is_start() || has_colour(*site.adjustment)) && !hides_colour(site, survey))
            indices.push_back(i);
    }
    return indices;
}

} // namespace

Outcome cross_palettes(const Cross& cross, const Edit& edit) {
    const Survey& survey = cross.child;
    Design& design = survey.design();
    const Sketch own = sketch_of(design), other = sketch_of(cross.mate->design());
    const std::vector<std::size_t> swatches = swatches_of(survey);
    if (swatches.empty() || other.inks.empty() || (own.is_colourless() && other.is_colourless()))
        return {};

    std::vector<Ink> inks;
    inks.reserve(swatches.size());
    for (const std::size_t i : swatches) inks.push_back(ink_of(survey.sites()[i].leaving));
    inks = matched_palette(inks, own.ground, other.inks, other.ground);
    for (std::size_t i = 0; i < swatches.size(); ++i) {
        const Survey fresh(
            design, edit.settings.only); // each colour is written relative to those before it
        const Site& site = fresh.sites()[swatches[i]];
        recolour(*site.adjustment, site.arriving, hsba_of(inks[i]));
        turn_targets(fresh, site, inks[i].hsv.h - site.leaving[0]);
    }
    const Ink& far = edit.random.pick(other.inks);
    if (const Site* chain = choose_chain(survey, edit.random); chain && !is_neutral(far))
        set_drift(survey, *chain,
                  {std::round(std::remainder(far.hsv.h - inks[0].hsv.h, 360.0)), 0,
                   std::clamp(2 * (far.hsv.v - inks[0].hsv.v), -0.5, 0.9)});
    allow_colour(survey);
    if (survey.edits_all() && contrast(own.ground, other.ground) > 0)
        set_ground(design, other.ground);
    return "took the other parent's colours";
}

} // namespace cultivar::cfdg
