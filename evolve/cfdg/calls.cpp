#include "evolve/cfdg/operators.hpp"
#include "evolve/cfdg/sketch.hpp"
#include "evolve/cfdg/terms.hpp"
#include "evolve/operators/choose.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cultivar::cfdg {
namespace {

constexpr const char* primitives[] = {"CIRCLE", "SQUARE", "TRIANGLE"};
constexpr std::size_t crowded = 8; // statements in a block, beyond which none is added

template <class Weigh>
const Site* choose_call(const Survey& survey, const Edit& edit, const Weigh& weigh) {
    return choose(survey.sites(), edit.random, [&](const Site& site) -> double {
        const bool is_open = site.editable && site.in_rule() && (site.callee || site.draws()) &&
                             site.block->statements.size() < crowded;
        return is_open ? std::sqrt(site.chance) * weigh(site) : 0;
    });
}

void insert_after(const Site& site, const std::vector<Statement>& added) {
    std::vector<Statement>& all = site.block->statements;
    all.insert(all.begin() + (site.statement - all.data()) + 1, added.begin(), added.end());
}

Outcome add_any_call(const Survey& survey, const Edit& edit) {
    const Part* host = choose(survey.parts(), edit.random, [](const Part& part) {
        return part.editable && !part.shape->is_path ? static_cast<double>(part.shape->rules.size())
                                                     : 0;
    });
    if (!host) return {};
    std::vector<Call> calls;
    for (const char* name : primitives) calls.push_back({name});
    for (const Part& part : survey.parts())
        if (part.arguments) calls.push_back({part.shape->name, *part.arguments});
    const Call& call = edit.random.pick(calls);
    auto& statements = edit.random.pick(host->shape->rules).body.statements;
    const auto place = static_cast<std::ptrdiff_t>(edit.random.below(statements.size() + 1));
    statements.insert(statements.begin() + place, {call});
    return fmt::format("{} gains a {}", in_words(host->shape->name), in_words(call.name));
}

Outcome add_twin(const Cross& cross, const Edit& edit) {
    const Site* site = choose_call(cross.child, edit, [](const Site& s) {
        if (s.recurs) return s.scale < 0.7 ? 1.0 : 0;
        return s.callee ? 1.0 : find_term(*s.adjustment, TermKind::x) ? 0.5 : 0;
    });
    if (!site) return {};
    const std::optional<Adjustment> image = mirrored(*site->adjustment);
    if (!image) return {};
    Call twin = *site->call;
    twin.adjustment = *image;
    const std::string sentence = site_words(*site) + " gains a mirror image";
    insert_after(*site, {Statement{twin}});
    return sentence;
}

// Puts the site's statement into a loop. Its comments stay outside.
void repeat(const Site& site, double count, Adjustment step) {
    Loop loop{.range = {literal(count)}, .adjustment = std::move(step)};
    loop.body.statements.push_back({*site.call});
    site.statement->node = std::move(loop);
}

Outcome add_ring(const Cross& cross, const Edit& edit) {
    const Site* site = choose_call(cross.child, edit, [](const Site& s) {
        return s.recurs || s.around ? 0 : s.callee ? 1 : 0.4;
    });
    if (!site) return {};
    const auto count = static_cast<double>(3 + edit.random.below(site->callee ? 4 : 6));
    const std::string sentence = fmt::format("{} becomes a ring of {}", site_words(*site), count);
    Adjustment& own = *site->adjustment;
    if (site->places_primitive() && !find_term(own, TermKind::x) && !find_term(own, TermKind::y)) {
        own.terms.insert(own.terms.begin(),
                         make_term(TermKind::y, with_digits(0.6 * site->scale, 2)));
        resize(own, 1.6 / count + 0.1);
    }
    repeat(*site, count, {{{TermKind::rotate, {share_of_turn(count)}}}});
    return sentence;
}

// The least angle in a block of calls that differ only in their angles, if those close a ring.
std::optional<double> first_spoke(const Block& block) {
    const auto count = static_cast<double>(block.statements.size());
    std::optional<Call> model;
    std::vector<double> angles;
    for (const Statement& statement : block.statements) {
        if (!std::holds_alternative<Call>(statement.node)) return {};
        Call call = std::get<Call>(statement.node);
        const Term* term = find_term(call.adjustment, TermKind::rotate);
        const std::optional<double> angle = term ? constant_value(term->arguments[0]) : 0.0;
        set_term(call.adjustment, make_term(TermKind::rotate, 0));
        if (!angle || (model && call != *model) || find_term(call.adjustment, TermKind::x) ||
            find_term(call.adjustment, TermKind::y))
            return {};
        model = call;
        angles.push_back(*angle - 360 * std::floor(*angle / 360));
    }
    std::ranges::sort(angles);
    for (std::size_t i = 1; i < angles.size(); ++i)
        if (std::abs(angles[i] - angles[i - 1] - 360 / count) > 0.5) return {};
    return count > 1 ? std::optional(angles[0]) : std::nullopt;
}

// Older designs spell their rings out. As a loop, a ring can change its count and stay closed.
Outcome add_spoke(const Cross& cross, const Edit& edit) {
    const Site* site = choose(cross.child.sites(), edit.random, [](const Site& s) {
        return s.editable && s.in_rule() && s.callee && !s.recurs &&
               s.statement == s.block->statements.data() && first_spoke(*s.block);
    });
    if (!site) return {};
    const auto before = static_cast<double>(site->block->statements.size());
    const double after = before + static_cast<double>(1 + edit.random.below(3));
    set_term(*site->adjustment, make_term(TermKind::rotate, first_spoke(*site->block).value_or(0)));
    const std::string sentence = change_sentence("count of " + site_words(*site), before, after);
    repeat(*site, after, {{{TermKind::rotate, {share_of_turn(after)}}}});
    site->block->statements.resize(1);
    return sentence;
}

Outcome add_echoes(const Cross& cross, const Edit& edit) {
    const Site* site = choose_call(
        cross.child, edit, [](const Site& s) { return !s.recurs && !s.around && s.callee; });
    if (!site) return {};
    Random& random = edit.random;
    const auto count = static_cast<double>(3 + random.below(3));
    const std::string sentence = fmt::format("{} fans out into {}", site_words(*site), count);
    const double angle = std::round(random.sign() * random.uniform(10, 35));
    repeat(*site, count,
           {{make_term(TermKind::rotate, angle),
             make_term(TermKind::size, with_digits(random.uniform(0.7, 0.9), 2))}});
    return sentence;
}

// In a tight recursion a branch at every step would be a thicket; `copy-rule` makes rare ones.
Outcome add_branch(const Cross& cross, const Edit& edit) {
    const Site* site = choose_call(cross.child, edit, [](const Site& s) {
        return s.recurs && s.scale < 0.975 && s.scale > 0.3 ? s.scale : 0;
    });
    if (!site) return {};
    Random& random = edit.random;
    const double room = std::max(1 - cross.child.fertility(), 0.03);
    const bool paired = random.chance(0.4);
    const double size =
        std::sqrt(room * random.uniform(0.3, 0.65) / (paired ? 2 : 1) / site->copies);
    const double angle = std::round(random.sign() * random.uniform(30, 95));
    Call branch = *site->call;
    resize(branch.adjustment, std::min(size / site->scale, 0.8));
    std::vector<Statement> branches;
    for (const double side : {angle, -angle}) {
        if (side != angle && !paired) break;
        Call& added = std::get<Call>(branches.emplace_back(Statement{branch}).node);
        turn(added.adjustment, side);
        if (side < 0) flip_over(added.adjustment);
    }
    insert_after(*site, branches);
    return fmt::format("{} sprouts {}", in_words(site->owner->shape->name),
                       paired ? "side branches" : "a side branch");
}

// A smaller copy in a lighter or darker shade, which leaves the first as an outline.
Outcome add_inlay(const Cross& cross, const Edit& edit) {
    const Site* site = choose_call(cross.child, edit, [](const Site& s) {
        return s.draws() && s.block->statements.size() < 4;
    });
    if (!site) return {};
    Call inlay = *site->call;
    resize(inlay.adjustment, edit.random.uniform(0.5, 0.88));
    Hsba shade = site->leaving;
    const bool lightens = shade[2] < 0.6 || edit.random.chance(0.5 * shade[1]);
    shade[0] += shade[1] > 0.1 ? edit.random.uniform(-40, 40) : 0;
    shade[1] *= lightens ? 0.45 : 1;
    shade[2] = lightens ? 0.97 : 0.4 * shade[2];
    recolour(inlay.adjustment, site->arriving, shade);
    const std::string sentence =
        site_words(*site) + (lightens ? " gains a light centre" : " gains a dark centre");
    insert_after(*site, {Statement{inlay}});
    return sentence;
}

Outcome add_ornament(const Cross& cross, const Edit& edit) {
    const Site* site = choose_call(cross.child, edit, [](const Site& s) {
        return s.places_primitive() && s.block->statements.size() < 5 &&
               std::ranges::all_of(s.adjustment->terms, [](const Term& term) {
                   return term.kind != TermKind::x && term.kind != TermKind::y;
               });
    });
    if (!site) return {};
    Random& random = edit.random;
    const bool is_dot = random.chance(0.5);
    const auto sized = [&](double low, double high) {
        return literal(with_digits(site->scale * random.uniform(low, high), 2));
    };
    Call ornament{is_dot ? "CIRCLE" : random.pick(primitives), {}, *site->adjustment};
    set_term(ornament.adjustment, is_dot ? Term{TermKind::size, {sized(0.25, 0.6)}}
                                         : Term{TermKind::size, {sized(2, 5), sized(0.08, 0.2)}});
    if (is_dot)
        ornament.adjustment.terms.insert(ornament.adjustment.terms.begin(),
                                         {TermKind::x, {times(sized(0.9, 2), random.sign())}});
    const std::string sentence =
        site_words(*site) + (is_dot ? " gains a dot beside it" : " gains a spine");
    insert_after(*site, {Statement{ornament}});
    return sentence;
}

Outcome swap_primitive(const Cross& cross, const Edit& edit) {
    const Site* site = choose(cross.child.sites(), edit.random, [](const Site& s) {
        return s.editable && s.in_rule() && s.places_primitive();
    });
    if (!site) return {};
    const std::string before = site->call->name, subject = site_words(*site);
    const char* after =
        *choose(primitives, edit.random, [&](const char* name) { return name != before; });
    for (const Site& other : cross.child.sites())
        if (other.owner == site->owner && other.call && other.call->name == before)
            other.call->name = after;
    return fmt::format("{} becomes a {}", subject, in_words(after));
}

// A call can go if another one does its job: draws, or carries the recursion on.
bool has_stand_in(const Site& site, const Survey& survey) {
    return std::ranges::any_of(survey.sites(), [&](const Site& other) {
        return &other != &site && other.call && other.rule == site.rule &&
               other.recurs == site.recurs && (!site.recurs || other.scale >= site.scale);
    });
}

} // namespace

Outcome add_call(const Cross& cross, const Edit& edit) {
    if (edit.settings.plain) return add_any_call(cross.child, edit);
    const double bold = edit.intensity < 0.5 ? 0 : edit.intensity;
    return try_moves({{swap_primitive, 1.2},
                      {add_ornament, 1},
                      {add_inlay, edit.settings.focus == Focus::all ? 1.0 : 0},
                      {add_twin, bold},
                      {add_spoke, 2.5 * bold},
                      {add_ring, 0.8 * bold},
                      {add_echoes, 0.5 * bold},
                      {add_branch, 1.5 * bold}},
                     cross, edit);
}

Outcome remove_call(const Cross& cross, const Edit& edit) {
    const Site* site = choose(cross.child.sites(), edit.random, [&](const Site& s) {
        return s.editable && s.in_rule() && s.call &&
               (edit.settings.plain || has_stand_in(s, cross.child));
    });
    if (!site) return {};
    const std::string sentence = fmt::format("{} loses a {}", in_words(site->owner->shape->name),
                                             in_words(site->call->name));
    // A loop goes with the last thing in it.
    for (auto outer = cross.child.sites().rbegin(); outer != cross.child.sites().rend(); ++outer)
        if (outer->loop && &outer->loop->body == site->block &&
            site->block->statements.size() == 1 && outer->loop->finally.statements.empty())
            site = &*outer;
    std::vector<Statement>& statements = site->block->statements;
    statements.erase(statements.begin() + (site->statement - statements.data()));
    return sentence;
}

} // namespace cultivar::cfdg
