#include "core/cfdg/walk.hpp"
#include "evolve/cfdg/declarations.hpp"
#include "evolve/cfdg/graft.hpp"
#include "evolve/cfdg/terms.hpp"
#include "evolve/operators/choose.hpp"
#include "evolve/operators/palette_match.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cultivar::cfdg {
namespace {

// What a node places outside its sub-graph.
std::vector<Call> exits_of(const Node& node, const Subgraph& nodes, const Survey& survey) {
    std::vector<Call> exits;
    for (const Site& site : survey.sites()) {
        if (site.rule != &node.get()) continue;
        if (site.places_primitive()) exits.push_back({site.call->name});
        if (site.callee && !holds(nodes, site.callee))
            if (const std::optional<Call> call = call_of(*site.callee)) exits.push_back(*call);
    }
    return exits;
}

Subgraph random_subgraph(const Survey& survey, Random& random) {
    constexpr std::size_t largest_radius = 3;
    const Part* part = choose(survey.parts(), random, [](const Part& candidate) {
        const bool fits = candidate.editable && candidate.arguments && !candidate.shape->is_path;
        return fits ? static_cast<double>(candidate.shape->rules.size()) : 0;
    });
    if (!part) return {};
    const Node root{part, random.below(part->shape->rules.size())};
    Subgraph nodes = within(random.below(largest_radius + 1), {root}, survey);
    std::erase_if(nodes, [](const Node& node) { return node.part->shape->is_path; });
    return nodes;
}

// Each replaced rule now only calls its counterpart, which is how calls into it are rewired.
Outcome swap_subgraphs(const Cross& cross, const Edit& edit) {
    const Subgraph own = random_subgraph(cross.child, edit.random);
    const Subgraph other = random_subgraph(*cross.mate, edit.random);
    if (own.empty() || other.empty()) return {};
    std::vector<std::vector<Call>> exits;
    std::vector<std::pair<std::string, std::size_t>> replaced;
    for (const Node& node : own) {
        exits.push_back(exits_of(node, own, cross.child));
        replaced.emplace_back(node.part->shape->name, node.rule);
    }
    Graft graft(cross, other, edit);
    graft.rewire(exits);
    const std::vector<Call> entries = graft.implant();
    for (std::size_t i = 0; i < replaced.size(); ++i)
        find<ShapeDefinition>(cross.child.design(), replaced[i].first)
            ->rules[replaced[i].second]
            .body = {{{entries[i % entries.size()]}}};
    return fmt::format("{} is replaced by the other parent's {}", in_words(replaced[0].first),
                       in_words(other[0].part->shape->name));
}

// How well a motif would show at a call. It should be repeated, but not so often that it is dust.
double promise_of(const Site& site, const Survey& survey) {
    if (!site.editable || !site.in_rule() || !(site.callee || site.draws())) return 0;
    if (site.recurs) return site.block == &site.rule->body && site.life > 4 ? 0.4 * site.chance : 0;
    double repeats = site.copies, longest = 1;
    for (const Site& other : survey.sites()) {
        const bool is_above =
            other.callee && (other.callee == site.owner || other.callee->leads_to(site.owner));
        if (is_above) longest = std::max(longest, other.life);
        if (is_above ||
            (other.block == site.block && other.call && other.call->name == site.call->name))
            repeats += other.copies * other.life - is_above;
    }
    const double share = site.callee ? static_cast<double>(site.callee->below.size()) /
                                           static_cast<double>(survey.parts().size())
                                     : 0;
    return std::sqrt(site.chance) * (repeats > 2.5 ? 1 : 0.2) * (1.05 - share) *
           (site.callee ? 2 : 1) / (1 + std::pow(longest / 8, 2));
}

// A motif should be enough to know the mate by, and little enough to read. One stroke is neither.
double character_of(const Part& part, const Survey& mate) {
    if (!part.arguments) return 0;
    double lines = 0, calls = 0;
    for (const Site& site : mate.sites()) {
        if (site.owner != &part && !part.leads_to(site.owner)) continue;
        ++lines;
        if (site.callee) calls += std::min(site.copies, 3.0);
    }
    const double richness = part.shape->is_path ? 0.3 : calls < 2 ? 0.05 : 1;
    return richness * (&part == mate.start().callee ? 2 : 1) / (1 + std::pow(lines / 25, 2));
}

Subgraph choose_motif(const Survey& mate, bool whole, Random& random) {
    const Part* part =
        choose(mate.parts(), random, [&](const Part& p) { return character_of(p, mate); });
    if (!part) return {};
    Subgraph rules;
    for (std::size_t i = 0; i < part->shape->rules.size(); ++i) rules.push_back({part, i});
    return within(whole ? mate.parts().size() : random.below(2), rules, mate);
}

// The motif keeps its own colour if that shows on the child's ground.
void colour_motif(Adjustment& adjustment, const Hsba& arriving, const Part& motif,
                  const Ink& ground, const Edit& edit) {
    const Ink ink = ink_of(motif.colour);
    const bool shows = !is_neutral(ink) && contrast(ink, ground) > 0.12;
    if (edit.settings.focus == Focus::all && shows) recolour(adjustment, arriving, motif.colour);
}

// The same exchange, aimed: the child's sub-graph is what one call places, and the mate's is scaled
// to the room that this leaves. In a long recursion nothing is replaced: the motif buds from it.
Outcome graft_motif(const Cross& cross, const Edit& edit) {
    const Survey& survey = cross.child;
    Design& design = survey.design();
    const Site* site =
        choose(survey.sites(), edit.random, [&](const Site& s) { return promise_of(s, survey); });
    const Subgraph motif = choose_motif(*cross.mate, edit.random.chance(0.75), edit.random);
    const std::optional<Call> old = !site          ? std::nullopt
                                    : site->callee ? call_of(*site->callee)
                                                   : Call{site->call->name};
    if (!old || motif.empty()) return {};
    const Sketch room = sketch_of(design, *old);
    const std::string name = in_words(motif[0].part->shape->name);
    const std::string sentence =
        site->recurs ? fmt::format("{} bears the other parent's {}",
                                   in_words(site->owner->shape->name), name)
                     : fmt::format("{} becomes the other parent's {}", site_words(*site), name);

    Graft graft(cross, motif, edit);
    if (!site->recurs) graft.rewire({{*old}});
    const std::size_t index = site - survey.sites().data();
    const Call entry = graft.implant().front();
    const Sketch given = sketch_of(design, entry);
    if (given.radius == 0) return {};
    const double fit = size_ratio(room, given);

    const Survey fresh(design); // nothing calls the graft yet, so the sites are the same
    const Site& place = fresh.sites()[index];
    if (place.recurs) {
        Call bud = entry;
        resize(bud.adjustment, fit * edit.random.uniform(0.2, 0.45));
        colour_motif(bud.adjustment, place.arriving, *motif[0].part, room.ground, edit);
        const double share = std::min(edit.random.uniform(0.7, 2) / place.life, 0.4);
        split_rule(place, share).statements.push_back({bud});
        return sentence;
    }
    const double size =
        fit * (place.callee ? edit.random.uniform(0.9, 1.2) : edit.random.uniform(1.2, 2.4));

    for (const Site& other : fresh.sites()) {
        if (other.owner != place.owner || !other.call || other.call->name != old->name) continue;
        *other.call = {entry.name, entry.arguments, other.call->adjustment};
        resize(*other.adjustment, size);
        colour_motif(*other.adjustment, other.arriving, *motif[0].part, room.ground, edit);
    }
    return sentence;
}

// Nothing is replaced: copies of the motif stand around the whole.
Outcome add_garland(const Cross& cross, const Edit& edit) {
    Design& design = cross.child.design();
    Random& random = edit.random;
    const Names taken = names_in(design);
    const Subgraph motif = choose_motif(*cross.mate, true, random);
    const Sketch middle = sketch_of(design);
    if (!cross.child.edits_all() || motif.empty() || has_frame(design) ||
        taken.contains("Garland") || taken.contains("CF::Symmetry") || middle.radius == 0)
        return {};
    const Hsba colour = cross.child.start().leaving;
    Call jewel = Graft(cross, motif, edit).implant().front();
    const Sketch given = sketch_of(design, jewel);
    if (given.radius == 0) return {};

    constexpr double counts[] = {4, 6, 6, 8, 8, 12};
    const double count = random.pick(counts),
                 share = std::min(random.uniform(3.2, 4.6) / count, 0.7);
    const double size = share * size_ratio(middle, given);
    Call figure = all<Start>(design).front()->call;
    shift(figure.adjustment, middle.centre * -1, middle.radius);
    shift(jewel.adjustment, Position{0, middle.radius * (1 + 0.85 * share)} - given.centre * size,
          middle.radius);
    resize(jewel.adjustment, size);
    colour_motif(jewel.adjustment, colour, *motif[0].part, middle.ground, edit);
    const Loop ring{
        {}, {literal(count)}, {{{TermKind::rotate, {share_of_turn(count)}}}}, {{{jewel}}}};
    start_anew(design, "Garland", figure, {ring});
    return fmt::format("ringed by {} of the other parent's {}", count,
                       in_words(motif[0].part->shape->name));
}

} // namespace

Outcome cross_graphs(const Cross& cross, const Edit& edit) {
    if (edit.settings.plain) return swap_subgraphs(cross, edit);
    // A figure grafted onto its own kind mostly thickens it.
    if (are_relatives(cross.child, *cross.mate) && edit.random.chance(0.75)) return {};
    const double way = edit.random.uniform();
    const Mutation graft = way < 0.04 * edit.intensity ? swap_subgraphs
                           : way > 0.85                ? add_garland
                                                       : graft_motif;
    return graft(cross, edit);
}

} // namespace cultivar::cfdg
