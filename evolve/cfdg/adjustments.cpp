#include "core/cfdg/vocabulary.hpp"
#include "evolve/cfdg/genes.hpp"
#include "evolve/cfdg/operators.hpp"
#include "evolve/cfdg/terms.hpp"
#include "evolve/operators/choose.hpp"
#include "evolve/operators/vary.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cultivar::cfdg {
namespace {

bool suits(TermKind kind, Focus focus) {
    if (is_colour(kind)) return focus != Focus::shape;
    return kind < TermKind::transform && kind != TermKind::z && focus != Focus::colour;
}

// Any value that is usual for its kind.
Term random_term(TermKind kind, Random& random) {
    const auto between = [&](double low, double high) {
        return literal(with_digits(random.uniform(low, high), 2));
    };
    switch (kind) {
    case TermKind::x:
    case TermKind::y: return {kind, {between(-2, 2)}};
    case TermKind::rotate:
    case TermKind::flip:
    case TermKind::hue: return {kind, {between(-180, 180)}};
    case TermKind::size: return {kind, {between(0.1, 1.2)}};
    case TermKind::skew: return {kind, {between(-45, 45), between(-45, 45)}};
    default: return {kind, {between(-1, 1)}};
    }
}

Outcome add_random_term(const Survey& survey, const Edit& edit) {
    static constexpr TermKind kinds[] = {
        TermKind::x,    TermKind::y,   TermKind::rotate,     TermKind::size,       TermKind::skew,
        TermKind::flip, TermKind::hue, TermKind::saturation, TermKind::brightness, TermKind::alpha};
    const Site* site =
        choose(survey.sites(), edit.random, [](const Site& s) { return s.editable && s.owner; });
    if (!site) return {};
    const TermKind* kind = choose(kinds, edit.random, [&](TermKind candidate) {
        return suits(candidate, edit.settings.focus) && !find_term(*site->adjustment, candidate);
    });
    if (!kind) return {};
    site->adjustment->terms.push_back(random_term(*kind, edit.random));
    return fmt::format("new {} for {}", term_noun(*kind), site_words(*site));
}

// The site and the calls that are the same but for their angle or their side: what is done to one
// of them is done to all, so that they stay alike.
std::vector<const Site*> siblings_of(const Site& site, const Survey& survey) {
    std::vector<const Site*> siblings;
    for (const Site& other : survey.sites())
        if (&other == &site ||
            (site.call && other.call && other.owner == site.owner &&
             other.call->name == site.call->name && std::abs(other.scale - site.scale) < 1e-9 &&
             (other.block == site.block || site.life > 3) && (other.life > 3) == (site.life > 3)))
            siblings.push_back(&other);
    return siblings;
}

// Applies `change` to a site that `weigh` picks and to its siblings.
template <class Weigh, class Make>
Outcome adjust_some(const Survey& survey, const Edit& edit, const Weigh& weigh,
                    std::string_view words, const Make& make_change) {
    const Site* site = choose(survey.sites(), edit.random, [&](const Site& s) -> double {
        if (!s.editable || !s.in_rule() || closed_turns(s, survey) != 0) return 0;
        return (s.loop || s.callee || s.draws()) ? std::sqrt(s.chance) * weigh(s) : 0;
    });
    if (!site) return {};
    const auto change = make_change(*site);
    for (const Site* sibling : siblings_of(*site, survey)) change(*sibling->adjustment);
    return fmt::format("{} {}", site_words(*site), words);
}

bool is_round(const Site& site) {
    return site.call && site.call->name == "CIRCLE";
}

Outcome add_turn(const Cross& cross, const Edit& edit) {
    const auto weigh = [](const Site& s) {
        return is_round(s) || find_term(*s.adjustment, TermKind::rotate) ? 0
               : s.compounds()                                           ? 4
                                                                         : 1;
    };
    return adjust_some(cross.child, edit, weigh, "is turned", [&](const Site& site) {
        const double step = step_for(120, purpose_of({TermKind::rotate}, 0, &site), edit);
        return [step](Adjustment& adjustment) { turn(adjustment, step); };
    });
}

Outcome add_shift(const Cross& cross, const Edit& edit) {
    const TermKind kind = edit.random.chance(0.5) ? TermKind::x : TermKind::y;
    const auto weigh = [&](const Site& s) {
        const Term* x = find_term(*s.adjustment, TermKind::x);
        return !find_term(*s.adjustment, kind) && !(x && x->arguments.size() > 1) &&
               (s.around || s.owner->recurs());
    };
    return adjust_some(cross.child, edit, weigh, "is shifted", [&](const Site& site) {
        const double step = with_digits(
            step_for(0, {role::length}, edit) * (site.compounds() ? 1 : 3 * site.scale), 2);
        return [=](Adjustment& adjustment) { adjustment.terms.push_back(make_term(kind, step)); };
    });
}

Outcome add_stretch(const Cross& cross, const Edit& edit) {
    const auto weigh = [](const Site& s) {
        const Term* size = find_term(*s.adjustment, TermKind::size);
        if (s.compounds() || (size && !constant_value(size->arguments[0]))) return 0.0;
        return s.draws() ? 1 : 0.2;
    };
    const double factor = std::exp(edit.random.sign() * edit.random.uniform(0.3, 0.8) *
                                   std::min(edit.intensity, 2.0));
    const std::size_t axis = edit.random.below(3); // x, y or both
    const char* words = axis == 2    ? (factor > 1 ? "is larger" : "is smaller")
                        : factor > 1 ? "is stretched"
                                     : "is squeezed";
    return adjust_some(cross.child, edit, weigh, words, [&](const Site&) {
        return [=](Adjustment& adjustment) {
            if (axis == 2) return resize(adjustment, factor);
            if (!find_term(adjustment, TermKind::size))
                adjustment.terms.push_back(make_term(TermKind::size, 1));
            Expressions& sizes = find_term(adjustment, TermKind::size)->arguments;
            if (sizes.size() == 1) sizes.push_back(sizes[0]);
            sizes[axis] = times(sizes[axis], factor);
        };
    });
}

Outcome add_slant(const Cross& cross, const Edit& edit) {
    const auto weigh = [](const Site& s) { return s.draws(); };
    const double slant = std::clamp(step_for(120, {role::angle}, edit), -50.0, 50.0);
    return adjust_some(cross.child, edit, weigh, "is slanted", [&](const Site&) {
        return [=](Adjustment& adjustment) {
            set_term(adjustment, {TermKind::skew, {literal(slant), literal(0)}});
        };
    });
}

Outcome add_flip(const Cross& cross, const Edit& edit) {
    const auto weigh = [](const Site& s) { return s.callee && s.life < 4 && s.owner->recurs(); };
    return adjust_some(cross.child, edit, weigh, "is turned over",
                       [](const Site&) { return flip_over; });
}

struct Found {
    const Site* site;
    Term* term;
};

template <class Weigh>
std::optional<Found> choose_term(const Survey& survey, const Edit& edit, const Weigh& weigh) {
    std::vector<Found> terms;
    for (const Site& site : survey.sites())
        for (Term& term : site.adjustment->terms)
            if (site.editable && site.owner && suits(term.kind, edit.settings.focus))
                terms.push_back({&site, &term});
    const Found* found = choose(terms, edit.random, [&](const Found& candidate) -> double {
        if (edit.settings.plain) return 1;
        const bool closes =
            !is_colour(candidate.term->kind) && closed_turns(*candidate.site, survey) != 0;
        return closes ? 0 : weigh(*candidate.site, *candidate.term);
    });
    return found ? std::optional(*found) : std::nullopt;
}

// Angles at which a spiral falls into arms, or into the lattice of a sunflower.
Outcome leap_to_angle(const Cross& cross, const Edit& edit) {
    const auto found = choose_term(cross.child, edit, [](const Site& site, const Term& term) {
        return term.kind == TermKind::rotate && site.compounds() && site.chance > 0.9 &&
               std::abs(literal_value(term.arguments[0]).value_or(0)) > 8;
    });
    if (!found) return {};
    constexpr double angles[] = {30, 45, 60, 72, 90, 120, 137.5, 137.5, 144, 180};
    Expression& angle = found->term->arguments[0];
    const double before = literal_value(angle).value_or(0);
    const double near = edit.random.pick(angles);
    const double twist = edit.random.uniform(-40, 40) / std::max(found->site->life, 8.0);
    const double after = with_digits(std::copysign(near + (near == 137.5 ? 0 : twist), before), 4);
    angle = literal(after);
    return change_sentence("angle of " + site_words(*found->site), before, after);
}

// Moves all of a term's numbers at once, so that a size keeps its proportions and a range its
// width.
Outcome change_term(const Cross& cross, const Edit& edit) {
    const auto found = choose_term(cross.child, edit, [](const Site& site, const Term& term) {
        return term.kind == TermKind::flip ? 0
                                           : std::sqrt(site.chance) * (site.compounds() ? 2 : 1);
    });
    if (!found) return {};
    const Site& site = *found->site;
    const Term old = *found->term;
    const auto before = estimate(old.arguments[0], cross.child.design(), site.scope);
    if (!before || (old.kind == TermKind::size && *before == 0)) return {};
    const double after = varied(*before, purpose_of(old, 0, &site), edit);
    for (const Site* sibling : siblings_of(site, cross.child))
        for (Term& term : sibling->adjustment->terms) {
            const auto value = estimate(term.arguments[0], cross.child.design(), sibling->scope);
            if (term.kind != old.kind || !value || std::abs(*value) != std::abs(*before)) continue;
            if (term.kind != TermKind::size || term.arguments.size() == 1)
                term.arguments[0] =
                    plus(term.arguments[0], (*value == *before ? 1 : -1) * (after - *before));
            else
                for (Expression& size : term.arguments) size = times(size, after / *before);
        }
    return change_sentence(fmt::format("{} of {}", term_noun(old.kind), site_words(site)), *before,
                           after);
}

} // namespace

Outcome add_adjustment(const Cross& cross, const Edit& edit) {
    if (edit.settings.plain) return add_random_term(cross.child, edit);
    if (edit.settings.focus == Focus::colour) return add_colour_drift(cross, edit);
    return try_moves({{add_turn, 3},
                      {add_stretch, 3},
                      {add_shift, 1.5},
                      {add_slant, 0.4},
                      {add_flip, 0.6 * edit.intensity * edit.intensity},
                      {add_colour_drift, edit.settings.focus == Focus::all ? 1.0 : 0}},
                     cross, edit);
}

Outcome change_adjustment(const Cross& cross, const Edit& edit) {
    if (!edit.settings.plain)
        return try_moves(
            {{change_term, 3}, {leap_to_angle, edit.intensity > 0.7 ? edit.intensity : 0}}, cross,
            edit);
    const auto found = choose_term(cross.child, edit, [](const Site&, const Term&) { return 1; });
    if (!found) return {};
    *found->term = random_term(found->term->kind, edit.random);
    return fmt::format("new {} for {}", term_noun(found->term->kind), site_words(*found->site));
}

Outcome remove_adjustment(const Cross& cross, const Edit& edit) {
    // Without its size or its step, a recursion piles up in one place.
    const auto found = choose_term(cross.child, edit, [](const Site& site, const Term& term) {
        if (is_colour(term.kind)) return site.compounds() ? 1.0 : 0.1;
        if (term.kind <= TermKind::size)
            return site.compounds() ? 0.3 * (term.kind == TermKind::rotate) : 0.3;
        return 1.0;
    });
    if (!found) return {};
    const TermKind kind = found->term->kind;
    std::vector<Term>& terms = found->site->adjustment->terms;
    terms.erase(terms.begin() + (found->term - terms.data()));
    return fmt::format("{} loses its change of {}", site_words(*found->site), term_noun(kind));
}

} // namespace cultivar::cfdg
