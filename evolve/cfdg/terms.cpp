#include "evolve/cfdg/terms.hpp"

#include "core/cfdg/vocabulary.hpp"
#include "evolve/operators/digits.hpp"

#include <algorithm>

namespace cultivar::cfdg {
namespace {

// The term that a further one of its kind can be merged with.
Term* innermost(Adjustment& adjustment, TermKind kind) {
    if (!adjustment.ordered) return find_term(adjustment, kind);
    for (auto term = adjustment.terms.rbegin(); term != adjustment.terms.rend(); ++term) {
        if (term->kind == kind) return &*term;
        if (is_geometric(term->kind) && term->kind != TermKind::size &&
            term->kind != TermKind::rotate)
            break;
    }
    return nullptr;
}

// `h 30 1 0.5` becomes `h 30 sat 1 b 0.5`.
void spell_out_colours(Adjustment& adjustment) {
    Term* hue = find_term(adjustment, TermKind::hue);
    if (!hue || hue->arguments.size() < 3) return;
    const Expressions all = hue->arguments;
    hue->arguments.resize(1);
    constexpr TermKind kinds[] = {TermKind::saturation, TermKind::brightness, TermKind::alpha};
    for (std::size_t i = 1; i < all.size(); ++i)
        adjustment.terms.push_back({kinds[i - 1], {all[i]}});
}

// The amount of a term that takes a level from `from` to `to`.
double amount_between(double from, double to) {
    if (std::abs(to - from) < 0.01) return 0;
    return std::round(100 * (to - from) / (to > from ? 1 - from : from)) / 100;
}

void set_channel(Adjustment& adjustment, TermKind kind, double amount) {
    spell_out_colours(adjustment);
    const Term* old = find_term(adjustment, kind);
    if (!old || constant_value(old->arguments[0])) set_term(adjustment, make_term(kind, amount));
}

} // namespace

Term make_term(TermKind kind, double value) {
    return {kind, {literal(value)}};
}

Term* find_term(Adjustment& adjustment, TermKind kind) {
    const auto found = std::find_if(adjustment.terms.rbegin(), adjustment.terms.rend(),
                                    [&](const Term& term) { return term.kind == kind; });
    return found == adjustment.terms.rend() ? nullptr : &*found;
}

void set_term(Adjustment& adjustment, Term term) {
    if (is_colour(term.kind)) spell_out_colours(adjustment);
    std::erase_if(adjustment.terms, [&](const Term& old) { return old.kind == term.kind; });
    const bool is_idle = term.kind != TermKind::flip && term.arguments.size() == 1 &&
                         literal_value(term.arguments[0]) == (term.kind == TermKind::size ? 1 : 0);
    if (!is_idle) adjustment.terms.push_back(std::move(term));
}

void turn(Adjustment& adjustment, double degrees) {
    if (Term* term = innermost(adjustment, TermKind::rotate))
        term->arguments[0] = plus(term->arguments[0], degrees);
    else
        adjustment.terms.push_back(make_term(TermKind::rotate, degrees));
}

void resize(Adjustment& adjustment, double factor) {
    if (Term* term = innermost(adjustment, TermKind::size))
        for (Expression& argument : term->arguments) argument = times(argument, factor);
    else if (factor != 1)
        adjustment.terms.push_back({TermKind::size, {times(literal(1), factor)}});
}

void flip_over(Adjustment& adjustment) {
    if (const Term* term = innermost(adjustment, TermKind::flip))
        adjustment.terms.erase(adjustment.terms.begin() + (term - adjustment.terms.data()));
    else
        adjustment.terms.push_back(make_term(TermKind::flip, 90));
}

void shift(Adjustment& adjustment, Position step, double scale) {
    for (const TermKind kind : {TermKind::y, TermKind::x}) {
        const double amount = with_digits(kind == TermKind::x ? step.x : step.y, 3);
        if (std::abs(amount) < 0.03 * scale) continue;
        if (Term* term = adjustment.ordered ? nullptr : find_term(adjustment, kind))
            term->arguments[0] = plus(term->arguments[0], amount);
        else
            adjustment.terms.insert(adjustment.terms.begin(), make_term(kind, amount));
    }
}

std::optional<Adjustment> mirrored(Adjustment adjustment) {
    for (Term& term : adjustment.terms) {
        if (term.kind == TermKind::transform ||
            (term.kind == TermKind::flip && literal_value(term.arguments[0]) != 90))
            return {};
        if (term.kind == TermKind::skew) term.arguments.back() = times(term.arguments.back(), -1);
        if (term.kind == TermKind::x || term.kind == TermKind::rotate ||
            term.kind == TermKind::skew)
            term.arguments[0] = times(term.arguments[0], -1);
    }
    flip_over(adjustment);
    return adjustment;
}

void recolour(Adjustment& adjustment, const Hsba& arriving, const Hsba& wanted) {
    set_channel(adjustment, TermKind::hue,
                std::round(std::remainder(wanted[0] - arriving[0], 360.0)));
    set_channel(adjustment, TermKind::saturation, amount_between(arriving[1], wanted[1]));
    set_channel(adjustment, TermKind::brightness, amount_between(arriving[2], wanted[2]));
}

bool has_colour(const Adjustment& adjustment) {
    return std::ranges::any_of(adjustment.terms, is_colour, &Term::kind);
}

void remove_colour(Adjustment& adjustment) {
    std::erase_if(adjustment.terms, [](const Term& term) { return is_colour(term.kind); });
}

bool suits(TermKind kind, Focus focus) {
    if (is_colour(kind)) return focus != Focus::shape;
    return kind < TermKind::transform && kind != TermKind::z && focus != Focus::colour;
}

} // namespace cultivar::cfdg
