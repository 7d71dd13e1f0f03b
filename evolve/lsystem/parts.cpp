#include "evolve/lsystem/parts.hpp"

#include "core/lsystem/compile/builtins.hpp"
#include "core/lsystem/dialect.hpp"
#include "core/lsystem/held_part.hpp"
#include "core/lsystem/l2/print.hpp"
#include "core/lsystem/syntax/notation.hpp"
#include "core/lsystem/syntax/walk.hpp"
#include "core/lsystem/turtle/symbols.hpp"
#include "core/text/header.hpp"
#include "evolve/lsystem/curve.hpp"
#include "evolve/lsystem/formula.hpp"
#include "evolve/lsystem/genotype.hpp"
#include "evolve/lsystem/globals.hpp"
#include "evolve/lsystem/prune.hpp"
#include "evolve/lsystem/stretch.hpp"
#include "evolve/lsystem/traits.hpp"
#include "evolve/operators/choose.hpp"
#include "evolve/operators/fresh_name.hpp"
#include "evolve/parts/colourway.hpp"

#include <numbers>

namespace cultivar::lsystem {
namespace {

constexpr std::string_view spacing_variable = "__partSpacing", size_variable = "partSize";

Script& script_of(Grammar& grammar) {
    const Script* running = outline_of_valid(grammar).script;
    const std::vector<Script*> scripts = all<Script>(grammar);
    return **std::ranges::find(scripts, running);
}

void for_each_word_in(Grammar& grammar, const auto& visit) {
    for (Block* block : {&grammar, &script_of(grammar).body})
        for (System* system : all<System>(*block)) for_each_word(*system, visit);
}

void rename_modules(Grammar& grammar, std::string_view from, const std::string& to) {
    for_each_word_in(grammar, [&](Word& word, Rule*) {
        for_each_module(word, [&](Module& module) {
            if (module.symbol == from) module.symbol = to;
        });
    });
}

// Adds the motif as the last part, under a name that nothing else has, and returns that.
std::string hold(Grammar& grammar, const Motif& motif) {
    std::set<std::string> taken;
    for (const HeldPart* part : all<HeldPart>(grammar)) taken.insert(part->name);
    for (const auto& [name, system] : outline_of_valid(grammar).systems) taken.insert(name);
    for_each_word_in(grammar, [&](Word& word, Rule* rule) {
        if (rule) taken.insert(rule->symbol);
        for_each_module(word, [&](const Module& module) { taken.insert(module.symbol); });
    });
    std::string name = first_free_name(identifier_for(motif.name), [&](const std::string& wish) {
        return taken.contains(wish) || turtle_symbol(wish, true);
    });
    grammar.statements.push_back({HeldPart{name, painted_text(motif)}, {""}});
    return name;
}

// With its last part as the guest.
Mutant printed(const Grammar& grammar) {
    Mutant mutant{.text = print_l2(grammar), .language = language_named("l2")};
    mutant.guest_bytes = all<HeldPart>(grammar).back()->text.size() + 2 * most_part_depth + 1;
    return mutant;
}

// A script's palette repaints its parts too, so it is told to leave the guest's inks as they are.
std::string with_room_for(const Motif& guest, const std::string& text, Palette palette) {
    if (!changes_inks(palette)) return text;
    extend(palette, {guest.palette.colours, guest.palette.colours});
    return with_header_palette(text, palette);
}

bool coarsen(Curve& curve, const Survey& survey) {
    System* main = survey.systems()[0];
    return main->steps && fit(curve, tuning.motif_curve_extent) &&
           curve.steps < survey.estimate(*main->steps, {main});
}

void remove_modules(Word& word, const auto& goes) {
    std::erase_if(word, [&](const Item& item) {
        const auto* module = std::get_if<Module>(&item.node);
        return module && goes(*module);
    });
    for (Item& item : word)
        if (Word* inner = inner_word(item)) remove_modules(*inner, goes);
}

// Where a module is drawn, or would be if it had an interpretation rule.
struct Site {
    System* system = nullptr;
    Rule* rule = nullptr;
    double weight = 0;
};

bool marks_corners(const Rule& rule) {
    bool opens = false, marks = false;
    for (const Successor& successor : rule.successors)
        for_each_module(successor.word, [&](const Module& module) {
            opens |= module.symbol == "PU", marks |= module.symbol == "V";
        });
    return marks && !opens;
}

// The tips of a branching plant are the best of sites. Its lines serve if nothing else does.
std::vector<Site> sites_in(const Survey& survey) {
    constexpr double least_uses = 4;
    std::vector<Site> sites;
    for (System* system : survey.systems())
        for (Rule* rule : all<Rule>(system->body)) {
            const Module module{rule->symbol, std::vector<Expression>(rule->parameters.size())};
            const bool is_drawn = has_rule(*system, module, RuleKind::interpretation);
            if (rule->kind != (is_drawn ? RuleKind::interpretation : RuleKind::production) ||
                survey.uses_of({system, rule}) < least_uses || marks_corners(*rule))
                continue;
            const bool grows = has_rule(*system, module, RuleKind::production);
            const bool is_line = turtle_symbol(rule->symbol, true) != nullptr;
            sites.push_back({system, rule,
                             (is_line ? 0.2
                              : grows ? 3
                                      : 1) *
                                 (system == survey.systems()[0] ? 2 : 1)});
        }
    return sites;
}

// Of a scene, only the canvas is seen.
double side_of(const Motif& host) {
    Diagnostics already_reported;
    return read_header(source_of(host.genome), already_reported).framing == Framing::fit
               ? host.box.size()
               : std::min(host.box.size(), 1.0);
}

Item placing(const std::string& name, Expression size, double lift) {
    Module module{name, {std::move(size)}};
    if (lift != 0) module.arguments.insert(module.arguments.end(), {literal(0), literal(lift)});
    return {std::move(module)};
}

// It follows the site's own size, if that is a parameter, but less steeply.
Expression size_at(const Site& site, const Survey& survey) {
    const Context context{site.system, site.rule};
    Expression size{Variable{std::string(size_variable)}};
    for (const std::string& parameter : site.rule->parameters) {
        const Expression own{Variable{parameter}};
        const double typical = survey.estimate(own, context);
        if (!(survey.roles_of(parameter, context) & role::size) || !(typical > 0)) continue;
        const Expression relative = combined(Operator::divide, {FunctionCall{"__abs", {own}}},
                                             literal(with_digits(typical, 2)));
        return combined(Operator::multiply, size,
                        {FunctionCall{"__pow", {relative, literal(0.4)}}});
    }
    return size;
}

Outcome bear(const Survey& survey, const Motif& host, const Motif& guest, const std::string& name,
             const Edit& edit) {
    std::vector<Site> sites = sites_in(survey);
    const Site* site = choose(sites, edit.random, [](const Site& one) { return one.weight; });
    if (!site) return {};
    // A slender guest may be longer, and stand closer.
    const double stoutness = std::sqrt(std::max(guest.slenderness(), 0.25));
    const double size = edit.draw(tuning.guest_size) / std::sqrt(stoutness) *
                        (survey.is_spatial() ? 1 : side_of(host));
    const bool stands = guest.box.has_foot || guest.slenderness() < 0.5;
    const Item part = placing(name, size_at(*site, survey), stands ? 0.45 : 0);

    const Rule rule = *site->rule;
    if (rule.kind == RuleKind::interpretation) {
        for (Rule* same : all<Rule>(site->system->body))
            if (name_of(*same, *site->system) == name_of(rule, *site->system))
                for (Successor& successor : same->successors) successor.word.push_back(part);
    } else {
        Word word{part};
        if (turtle_symbol(rule.symbol, true)) {
            Module itself{rule.symbol};
            for (const std::string& parameter : rule.parameters)
                itself.arguments.push_back({Variable{parameter}});
            word.insert(word.begin(), {std::move(itself)});
        }
        site->system->body.statements.push_back(
            {Rule{RuleKind::interpretation, rule.symbol, rule.parameters, {{std::move(word)}}}});
    }
    Script& script = survey.script();
    set_global(script, size_variable, with_digits(size, 2));
    set_global(script, spacing_variable,
               with_digits(edit.draw(tuning.guest_spacing) * stoutness, 2));
    return Change{Effect::bears_part};
}

// The argument that gives an invocation its size, or null.
const Expression* size_of_call(const Invocation& call, const Survey& survey) {
    const Expression* size = nullptr;
    for_each_module(call.axiom, [&](const Module& module) {
        for (const Expression& argument : module.arguments)
            if (const Operand* operand = survey.operand(argument);
                !size && operand && operand->roles & role::size)
                size = &argument;
    });
    return size;
}

// The guest takes the room that one of the host's sub-systems had, wherever that was invoked.
Outcome take_over(const Survey& survey, const Motif& host, std::span<const Motif> host_parts,
                  const Motif& guest, const std::string& name, const Edit& edit) {
    constexpr double least_uses = 3, most_uses = 48;
    std::vector<std::pair<Item*, Context>> calls;
    std::map<std::string, double> uses;
    for (const Passage& passage : survey.passages())
        for_each_item(*passage.word, [&](Item& item) {
            if (const auto* call = std::get_if<Invocation>(&item.node)) {
                calls.emplace_back(&item, passage.context);
                uses[call->system] += survey.uses_of(passage.context);
            }
        });
    const Motif* old = choose(host_parts, edit.random, [&](const Motif& one) {
        return !one.is_whole && uses[one.name] >= least_uses ? one.box.size() * std::sqrt(one.worth)
                                                             : 0;
    });
    if (!old || survey.is_spatial()) return {};

    // It has about the same area, within the sizes at which it can be recognised.
    const double size = std::clamp(
        old->box.size() * std::min(std::sqrt(old->slenderness() / guest.slenderness()), 1.0),
        tuning.guest_size.least * side_of(host), 2 * tuning.guest_size.most * side_of(host));
    const double lift = with_digits(std::min(std::abs(old->box.centre) / size, 1.0), 1);
    const double turn = std::round(std::arg(old->box.up) * 180 / std::numbers::pi - 90);
    std::optional<double> ratio;
    std::vector<std::pair<Item*, Item>> changes;
    for (const auto& [item, context] : calls) {
        const auto& call = std::get<Invocation>(item->node);
        if (call.system != old->name) continue;
        const Expression* given = size_of_call(call, survey);
        const double typical = given ? survey.estimate(*given, context) : 0;
        if (!ratio && typical > 0) ratio = with_digits(size / typical, 2);
        Item part =
            placing(name, typical > 0 ? times(*given, *ratio) : literal(with_digits(size, 2)),
                    old->box.has_foot ? lift : 0);
        if (old->box.has_foot && std::abs(turn) > tuning.twist.least)
            part = {Branch{{turn_by(turn), part}}};
        changes.emplace_back(item, std::move(part));
    }
    for (auto change = changes.rbegin(); change != changes.rend(); ++change)
        change->first->node = std::move(change->second.node);
    if (uses[old->name] > most_uses || size > old->box.size())
        set_global(survey.script(), spacing_variable, edit.draw(tuning.guest_spacing) / 2);
    return Change{Effect::replaced, things_named(old->name, "parts")};
}

} // namespace

std::vector<StandalonePart> standalone_parts(const Survey& survey, const Genome& genome,
                                             std::size_t most) {
    std::vector<StandalonePart> parts{{"", genome, true}};
    if (std::optional<Curve> curve = curve_of(survey); curve && coarsen(*curve, survey)) {
        Grammar grammar = survey.grammar();
        install(*curve, script_of(grammar));
        return {{"", {genome.language, dialect_of(*genome.language)->print(grammar)}, true}};
    }
    if (all<MainCall>(survey.script().body).size() != 1) return parts;
    for (const Passage& passage : survey.passages())
        for_each_item(*passage.word, [&](const Item& item) {
            const auto* call = std::get_if<Invocation>(&item.node);
            if (!call || parts.size() == most || call->system == survey.systems()[0]->name ||
                std::ranges::count(parts, call->system, &StandalonePart::name) > 0)
                return;
            const Invocation typical = with_typical_values(item, passage.context, survey);
            Grammar grammar = survey.grammar();
            Script& script = script_of(grammar);
            all<MainCall>(script.body)[0]->call = {InvocationKind::call, typical.system,
                                                   typical.axiom, typical.steps};
            // What it inherited from its callers, it now finds outside every system.
            for (const std::string& name :
                 outline_of_valid(survey.grammar()).inherited[survey.system_named(call->system)])
                if (const Context set = survey.definition(name, passage.context); set.assignment)
                    set_global(script, name, survey.estimate(set.assignment->value, set));
            for (const char* name : {"__symmetry", "__reflection", "__symmetryGap", "__zoom",
                                     "__tile", "__heading", "__startX", "__startY"})
                remove_global(script, name);
            prune(grammar, {});
            parts.push_back({call->system, {language_named("l2"), print_l2(grammar)}});
        });
    return parts;
}

std::optional<Genome> without_parts(const Genome& genome) {
    Grammar grammar = grammar_of(genome);
    const std::vector<const Assignment*> globals = outline_of_valid(grammar).globals;
    if (std::ranges::count(globals, size_variable, &Assignment::name) == 0) return {};
    const std::vector<HeldPart*> parts = all<HeldPart>(grammar);
    for_each_word_in(grammar, [&](Word& word, Rule*) {
        remove_modules(word, [&](const Module& module) {
            return std::ranges::count(parts, module.symbol, &HeldPart::name) > 0;
        });
    });
    for (System* system : all<System>(script_of(grammar).body))
        std::erase_if(system->body.statements, [](const Statement& statement) {
            const auto* rule = std::get_if<Rule>(&statement.node);
            return rule && rule->kind == RuleKind::interpretation && rule->guard == Guard{} &&
                   rule->successors.size() == 1 && rule->successors[0].word.empty() &&
                   !turtle_symbol(rule->symbol, true);
        });
    std::erase_if(grammar.statements,
                  [](const Statement& one) { return std::holds_alternative<HeldPart>(one.node); });
    remove_global(script_of(grammar), spacing_variable);
    remove_global(script_of(grammar), size_variable);
    return Genome{genome.language, print_l2(grammar)};
}

Mutant filled(const Genome& arrangement, const Motif& stem, const Motif& bloom) {
    Grammar grammar = grammar_of(arrangement);
    const std::vector<const Assignment*> globals = outline_of_valid(grammar).globals;
    const bool has_ink = std::ranges::count(globals, "ink", &Assignment::name) > 0;
    Script& script = script_of(grammar);
    set_global(script, background_variable, colour_literal(stem.palette.colours[0]));
    if (has_ink) set_global(script, "ink", colour_literal(line_colour(stem)));
    const std::string stem_name = hold(grammar, stem);
    rename_modules(grammar, "Stem", stem_name);
    const bool is_one = painted_text(stem) == painted_text(bloom);
    rename_modules(grammar, "Bloom", is_one ? stem_name : hold(grammar, bloom));
    return printed(grammar);
}

std::optional<Mutant> grafted(const Motif& host, std::span<const Motif> host_parts,
                              const Motif& guest, const Edit& edit) {
    auto [grammar, census] = parsed(host.genome);
    const Labels unused = unused_in(grammar);
    const std::string name = hold(grammar, guest);
    const Survey survey(grammar, census);
    Outcome change =
        edit.one_in(2) ? take_over(survey, host, host_parts, guest, name, edit) : Outcome{};
    if (!change) change = bear(survey, host, guest, name, edit);
    if (!change) return {};
    prune(grammar, unused);
    Mutant mutant = printed(grammar);
    mutant.text = with_room_for(guest, mutant.text, host.palette);
    mutant.changes = {*change};
    return mutant;
}

std::optional<Mutant> swapped(const Genome& genome, const Motif& guest, const Edit& edit) {
    Grammar grammar = grammar_of(genome);
    const std::vector<HeldPart*> parts = all<HeldPart>(grammar);
    if (parts.empty()) return {};
    const std::string old = edit.random.pick(parts)->name;
    std::erase_if(grammar.statements, [&](const Statement& statement) {
        const auto* part = std::get_if<HeldPart>(&statement.node);
        return part && part->name == old;
    });
    rename_modules(grammar, old, hold(grammar, guest));
    Mutant mutant = printed(grammar);
    Diagnostics already_reported;
    mutant.text =
        with_room_for(guest, mutant.text, read_header(source_of(genome), already_reported).palette);
    mutant.changes = {{Effect::replaced, things_named(old, "parts")}};
    return mutant;
}

} // namespace cultivar::lsystem
