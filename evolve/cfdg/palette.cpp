#include "evolve/cfdg/palette.hpp"

#include "core/cfdg/walk.hpp"
#include "evolve/cfdg/declarations.hpp"
#include "evolve/cfdg/terms.hpp"
#include "evolve/operators/choose.hpp"
#include "evolve/operators/palette_match.hpp"

#include <algorithm>

namespace cultivar::cfdg {
namespace {

constexpr Hsba paper{0, 0, 1, 1};
constexpr double smallest_seen = 0.04; // of a recursion's first size

constexpr double vanishing = 0.02; // the contrast of an eraser

} // namespace

Ink ground_of(const Survey& survey) {
    const Variable* setting = find<Variable>(survey.design(), "CF::Background");
    if (!setting) return ink_of(paper);
    const Adjustment ground{{{TermKind::transform, {setting->value}}}};
    return ink_of(followed_by(fixed_colour(paper), survey.effect(ground, survey.globals())).offset);
}

bool hides_colour(const Site& site, const Survey& survey) {
    return site.callee && is_neutral(ink_of(site.leaving)) &&
           std::ranges::any_of(survey.sites(), [&](const Site& inner) {
               return (inner.owner == site.callee || site.callee->leads_to(inner.owner)) &&
                      !inner.compounds() && !is_neutral(ink_of(inner.leaving));
           });
}

Expression turned_hue(Expression hue, double degrees) {
    const std::optional<double> value = constant_value(hue);
    return value ? literal(with_digits(std::remainder(*value + degrees, 360.0), 4))
                 : plus(std::move(hue), degrees);
}

void turn_targets(const Survey& survey, const Site& site, double degrees) {
    if (!site.callee || site.callee->colour != site.leaving) return;
    for (const Site& other : survey.sites()) {
        if (!other.editable || (other.owner != site.callee && !site.callee->leads_to(other.owner)))
            continue;
        for (Term& term : other.adjustment->terms)
            if (term.kind == TermKind::hue && term.arguments.size() == 2)
                term.arguments[1] = turned_hue(term.arguments[1], std::round(degrees));
    }
}

void set_ground(Design& design, const Ink& ground) {
    Adjustment adjustment;
    recolour(adjustment, paper, hsba_of(ground));
    set_setting(design, "CF::Background", {adjustment});
}

void allow_colour(const Survey& survey) {
    if (survey.edits_all()) remove_declaration(survey.design(), "CF::Color");
}

const Site* choose_chain(const Survey& survey, Random& random) {
    return choose(survey.sites(), random, [&](const Site& site) -> double {
        if (!site.editable || !site.compounds() || !site.in_rule()) return 0;
        if (site.recurs) return site.scale < 0.9999 ? site.chance : 0.05 * site.chance;
        // What a loop does to the colour of a recursion adds up without end.
        if (site.owner->recurs() && std::ranges::any_of(survey.sites(), [&](const Site& inner) {
                return inner.recurs &&
                       (inner.around == site.loop || inner.block == &site.loop->finally);
            }))
            return 0;
        return closed_turns(site, survey) != 0 ? 0.02 : site.life > 2 ? 0.6 : 0;
    });
}

// Each call of a recursion takes a share by how much it shrinks, so colour follows size.
void set_drift(const Survey& survey, const Site& chain, const Drift& drift) {
    for (const Site& site : survey.sites()) {
        const bool joins = chain.recurs && site.recurs && site.editable && site.scale < 0.9999 &&
                           site.owner->leads_to(chain.owner) && chain.owner->leads_to(site.owner);
        if (&site != &chain && !joins) continue;
        const double share =
            joins ? std::min(std::log(site.scale + 1e-9) / std::log(smallest_seen), 0.4)
                  : 1 / (site.life * (site.loop ? 1 : 3));
        const auto step = [&](double whole) {
            return std::copysign(1 - std::pow(1 - std::abs(whole), share), whole);
        };
        const auto set = [&](TermKind kind, double amount) {
            if (amount != 0) set_term(*site.adjustment, make_term(kind, with_digits(amount, 2)));
        };
        set(TermKind::hue, drift.hue * share);
        set(TermKind::saturation, step(drift.saturation));
        set(TermKind::brightness, step(drift.brightness));
    }
}

Erasers::Erasers(const Survey& survey) {
    const Ink ground = ground_of(survey);
    for (std::size_t i = 0; i < survey.sites().size(); ++i) {
        const Site& site = survey.sites()[i];
        if (site.editable && site.draws() && has_colour(*site.adjustment) &&
            contrast(ink_of(site.leaving), ground) < vanishing)
            sites_.emplace_back(i, *site.adjustment);
    }
}

void Erasers::follow_ground(Design& design) const {
    if (sites_.empty()) return;
    const Survey survey(design);
    const Ink ground = ground_of(survey);
    // On plain paper they may take colour, which fills a drawing in.
    if (contrast(ground, ink_of(paper)) < vanishing) return;
    for (const auto& [index, before] : sites_)
        if (const Site& site = survey.sites()[index];
            *site.adjustment == before && contrast(ink_of(site.leaving), ground) >= vanishing)
            recolour(*site.adjustment, site.arriving, hsba_of(ground));
}

} // namespace cultivar::cfdg
