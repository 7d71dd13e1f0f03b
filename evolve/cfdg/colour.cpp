#include "evolve/cfdg/operators.hpp"
#include "evolve/cfdg/palette.hpp"
#include "evolve/cfdg/terms.hpp"
#include "evolve/judging/oklab.hpp"
#include "evolve/operators/choose.hpp"
#include "evolve/operators/palette_match.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cultivar::cfdg {
namespace {

// Bright yellow-green is glaring, and on paper it is faint too.
bool glares(double hue) {
    return std::abs(std::remainder(hue - 100, 360.0)) < 42;
}

Drift random_drift(const Ink& from, const Edit& edit) {
    Random& random = edit.random;
    const double reach = std::min(std::sqrt(edit.intensity), 1.4);
    double turn = random.sign() * random.uniform(45, 140) * reach;
    if (glares(from.hsv.h + turn)) turn = -turn;
    const double lift = glares(from.hsv.h + turn / 2) ? 0.35 : random.uniform(0.55, 0.9);
    return {turn, 0, from.hsv.v < 0.7 ? std::min(lift * reach, 0.9) : 0};
}

// Those that a new ground must set off.
std::vector<Ink> seen_inks(Sketch sketch) {
    std::erase_if(sketch.inks, [&](const Ink& ink) {
        return is_neutral(ink) && contrast(ink, sketch.ground) < 0.02;
    });
    return sketch.inks;
}

// Gives a design that has no colour a scheme: an ink, mostly a drift, and sometimes a ground.
Outcome colour_in(const Cross& cross, const Edit& edit) {
    const Survey& survey = cross.child;
    Random& random = edit.random;
    const Sketch before = sketch_of(survey.design());
    if (!survey.edits_all() || before.inks.empty() || hides_colour(survey.start(), survey))
        return {};
    const bool regrounds = random.chance(0.45 * edit.intensity * std::min(edit.intensity, 1.0));
    const bool glows = regrounds ? random.chance(0.6) : before.ground.hsv.v < 0.5;
    const double depth = std::min(1.0, 0.3 + edit.intensity);
    double hue = random.uniform(0, 360);
    if (glares(hue)) hue = random.uniform(0, 360);
    const Ink ink{{hue, glows ? random.uniform(0.35, 0.8) * depth : random.uniform(0.55, 0.88),
                   glows ? random.uniform(0.88, 1) : random.uniform(0.3, 0.7) * depth}};
    recolour(*survey.start().adjustment, {0, 0, 0, 1}, hsba_of(ink));
    turn_targets(survey, survey.start(), hue - survey.start().leaving[0]);
    std::string sentence = "painted " + colour_name(ink.hsv);
    if (const Site* chain = choose_chain(survey, random); chain && random.chance(0.8)) {
        set_drift(survey, *chain, random_drift(ink, edit));
        sentence += ", changing as it grows";
    }
    allow_colour(survey);
    if (const auto inks = seen_inks(sketch_of(survey.design())); regrounds && !inks.empty()) {
        const Ink ground = ground_for(inks, random);
        set_ground(survey.design(), ground);
        sentence += ", on " + colour_name(ground.hsv);
    }
    return sentence;
}

// How much more vivid than they are these inks would be, if only their hues turned.
double glare_after(const std::vector<Ink>& inks, double degrees) {
    const auto vividness = [](Hsv colour) {
        const Oklab seen = oklab_from_rgb(rgb_from_hsv(colour));
        return std::hypot(seen.green_red, seen.blue_yellow) * seen.lightness;
    };
    double sum = 0;
    for (const Ink& ink : inks)
        sum += std::max(0.0, vividness({ink.hsv.h + degrees, ink.hsv.s, ink.hsv.v}) -
                                 vividness(ink.hsv));
    return sum;
}

// Turning every hue together keeps the author's harmony. Where a colour is made from black, it also
// keeps its lightness; elsewhere it cannot, so the gentler of two turns is taken.
Outcome turn_palette(const Cross& cross, const Edit& edit) {
    const Survey& survey = cross.child;
    if (!survey.edits_all()) return {};
    const std::vector<Ink> inks = sketch_of(survey.design()).inks;
    ColourShift shift = random_shift(edit);
    shift.hue = std::round(shift.hue);
    if (glare_after(inks, -shift.hue) < glare_after(inks, shift.hue) && edit.random.chance(0.8))
        shift.hue = -shift.hue;

    for (const Site& site : survey.sites()) {
        const Ink ink = ink_of(site.leaving);
        if (site.compounds() || !is_neutral(ink_of(site.arriving)) || is_neutral(ink)) continue;
        reshade(*site.adjustment, site.arriving, hsba_of(shifted(ink, shift)));
    }
    turn_targets(survey, survey.start(), shift.hue);
    Adjustment& start = *survey.start().adjustment;
    if (Term* hue = find_term(start, TermKind::hue); hue && hue->arguments.size() != 2)
        hue->arguments[0] = turned_hue(hue->arguments[0], shift.hue);
    else
        start.terms.insert(start.terms.begin(),
                           {TermKind::hue, {turned_hue(literal(0), shift.hue)}});

    // Paper stays paper: only a deep ground turns with the ink.
    if (const Ink ground = ground_of(survey); !is_paper(ground) && !is_neutral(ground))
        set_ground(survey.design(), shifted_ground(ground, shift));
    return palette_sentence(shift);
}

Outcome paint_part(const Cross& cross, const Edit& edit) {
    const Survey& survey = cross.child;
    Random& random = edit.random;
    const Site* site = choose(survey.sites(), random, [&](const Site& s) -> double {
        if (!s.editable || s.compounds()) return 0;
        if (edit.settings.plain) return 1;
        if (hides_colour(s, survey)) return 0;
        return std::sqrt(s.chance) * (has_colour(*s.adjustment) ? 3 : s.draws() ? 1 : 0.4);
    });
    if (!site) return {};
    const Ink before = ink_of(site->leaving);
    Ink after = shifted(before, random_shift(edit));
    if (is_neutral(before)) {
        after = tinted(before, random);
        const std::vector<Ink> inks = sketch_of(survey.design()).inks;
        constexpr double harmonies[] = {0, 30, -30, 150, 180, -150};
        if (const Ink* near = choose(inks, random, [](const Ink& ink) { return !is_neutral(ink); }))
            after.hsv.h = near->hsv.h + random.pick(harmonies);
    }
    for (const Site& other : survey.sites())
        if (&other == site ||
            (other.owner == site->owner && other.call && site->call && !other.recurs &&
             other.call->name == site->call->name && other.leaving == site->leaving))
            recolour(*other.adjustment, other.arriving, hsba_of(after));
    if (!edit.settings.plain) turn_targets(survey, *site, after.hsv.h - before.hsv.h);
    return site_words(*site) + ": " + colour_sentence(before, after);
}

Outcome change_ground(const Cross& cross, const Edit& edit) {
    const Sketch sketch = sketch_of(cross.child.design());
    const std::vector<Ink> inks = seen_inks(sketch);
    if (!cross.child.edits_all() || inks.empty()) return {};
    const bool shifts = !is_neutral(sketch.ground) && edit.random.chance(0.5 / edit.intensity);
    const Ink ground =
        shifts ? shifted_ground(sketch.ground, random_shift(edit)) : ground_for(inks, edit.random);
    if (!shifts && edit.intensity < 0.7 && contrast(ground, sketch.ground) > 0.15) return {};
    set_ground(cross.child.design(), ground);
    return "background: " + colour_sentence(sketch.ground, ground);
}

Outcome change_opacity(const Cross& cross, const Edit& edit) {
    const Site* site = choose(cross.child.sites(), edit.random, [](const Site& s) {
        const Term* alpha = find_term(*s.adjustment, TermKind::alpha);
        if (!s.editable || s.compounds() || s.arriving[3] < 1) return 0;
        return alpha ? 3 * literal_value(alpha->arguments[0]).has_value()
                     : s.draws() || s.is_start();
    });
    if (!site) return {};
    const double before = site->leaving[3];
    const double factor = 1 + edit.random.uniform(0.3, 1) * std::min(edit.intensity, 1.5);
    const bool fades = before > 0.95 || (before > 0.4 && edit.random.chance(0.4));
    const double after = std::min(fades ? before / factor : before * factor, 1.0);
    set_term(*site->adjustment,
             make_term(TermKind::alpha, with_digits(after - 1, after < 0.1 ? 3 : 2)));
    return site_words(*site) + (fades ? " is more translucent" : " is more opaque");
}

} // namespace

Outcome add_colour_drift(const Cross& cross, const Edit& edit) {
    const Site* chain = choose_chain(cross.child, edit.random);
    if (!chain) return {};
    const Ink from = ink_of(chain->arriving);
    Drift drift = random_drift(from, edit);
    if (is_neutral(from) && !sketch_of(cross.child.design()).is_colourless())
        drift = {drift.hue / 2}; // the colours are made further down
    else if (from.hsv.s < 0.3)
        drift.saturation = 0.8;
    else if (edit.random.chance(0.25))
        drift = {0, edit.random.uniform(-0.7, 0.8), edit.random.uniform(-0.5, 0.8)};
    set_drift(cross.child, *chain, drift);
    return in_words(chain->owner->shape->name) + " changes colour as it grows";
}

Outcome mutate_colour(const Cross& cross, const Edit& edit) {
    if (edit.settings.plain) return paint_part(cross, edit);
    const double bold = edit.intensity;
    const std::vector<Move> first{
        {colour_in, 10}, {paint_part, 1.5}, {change_ground, 0.3 * bold}, {change_opacity, 0.3}};
    const std::vector<Move> later{{turn_palette, 3},
                                  {paint_part, 3},
                                  {vary_colour_gene, 2},
                                  {add_colour_drift, 1.5},
                                  {change_ground, 1.2 * bold},
                                  {change_opacity, 0.5},
                                  {colour_in, 0.4 * bold * bold}};
    Design& design = cross.child.design();
    const Erasers erasers(cross.child);
    Outcome outcome = try_moves(sketch_of(design).is_colourless() ? first : later, cross, edit);
    erasers.follow_ground(design);
    return outcome;
}

} // namespace cultivar::cfdg
