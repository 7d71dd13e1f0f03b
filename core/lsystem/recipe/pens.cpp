#include "core/lsystem/recipe/pens.hpp"

#include "core/lsystem/recipe/spelling.hpp"
#include "core/lsystem/syntax/walk.hpp"
#include "core/lsystem/turtle/symbols.hpp"

#include <algorithm>

namespace cultivar::lsystem {
namespace {

bool is_line_letter(std::string_view symbol) {
    const std::string_view stem = symbol.substr(0, symbol.find('_'));
    return stem == "F" || stem == "G";
}

bool is_spelt_from(const std::string& symbol, char first, char last) {
    const std::string spelling = recipe_spelling(symbol);
    return spelling[0] >= first && spelling[0] <= last && !turtle_symbol(symbol, true);
}

// A first argument is the length; any others are the grammar's own affair.
Rule pen_rule(const std::string& symbol, std::size_t arity, std::string_view pen) {
    Rule rule{RuleKind::interpretation, symbol};
    Module drawn{std::string(pen)};
    for (std::size_t i = 0; i < arity; ++i) {
        rule.parameters.push_back(i == 0 ? "length" : "other" + std::to_string(i));
        if (i == 0) drawn.arguments.push_back({Variable{rule.parameters.back()}});
    }
    rule.successors.push_back({{Item{std::move(drawn)}}});
    return rule;
}

} // namespace

SymbolUses symbols_written_by(const System& system) {
    SymbolUses uses;
    for_each_word(system, [&](const Word& word, const Rule* rule) {
        if (rule && !pen_of(*rule).empty()) return;
        for_each_item(word, [&](const Item& item) {
            if (const auto* module = std::get_if<Module>(&item.node))
                uses.try_emplace({module->symbol, module->arguments.size()}, item.place);
        });
    });
    return uses;
}

Symbols usual_drawers(const System& system, bool is_programmable) {
    Symbols drawers, capitals, rewritten;
    bool paints = false;
    for (const auto& [use, place] : symbols_written_by(system)) {
        paints |= use.first == "PU" || use.first == "C";
        if (is_line_letter(use.first) || (is_programmable && (is_spelt_from(use.first, 'a', 'z') ||
                                                              use.first == symbol_named("ñ"))))
            drawers.insert(use.first);
    }
    if (!drawers.empty() || is_programmable || paints) return drawers;
    for (const Rule* rule : all<Rule>(system.body)) {
        if (rule->kind != RuleKind::production || turtle_symbol(rule->symbol, true)) continue;
        rewritten.insert(rule->symbol);
        if (is_spelt_from(rule->symbol, 'A', 'Z')) capitals.insert(rule->symbol);
    }
    return capitals.empty() ? rewritten : capitals;
}

void add_pen_rules(System& system, const Symbols& drawers, const Symbols& movers) {
    const auto pen_for = [&](const std::string& symbol) -> std::string_view {
        if (drawers.contains(symbol)) return "F";
        return movers.contains(symbol) || is_line_letter(symbol) ? "f" : "";
    };
    // What an interpretation rule writes is not interpreted again.
    std::set<std::pair<std::string, std::size_t>> interpreted;
    for (Rule* rule : all<Rule>(system.body)) {
        if (rule->kind != RuleKind::interpretation) continue;
        if (rule->guard == Guard{}) interpreted.emplace(rule->symbol, rule->parameters.size());
        for (Successor& successor : rule->successors)
            for_each_module(successor.word, [&](Module& module) {
                if (module.symbol != "F" && !pen_for(module.symbol).empty())
                    module.symbol = pen_for(module.symbol);
            });
    }
    for (const auto& [use, place] : symbols_written_by(system)) {
        const std::string_view pen = pen_for(use.first);
        if (!pen.empty() && pen != use.first && !interpreted.contains(use))
            system.body.statements.push_back(
                {.node = pen_rule(use.first, use.second, pen), .place = {0, nowhere}});
    }
}

std::string_view pen_of(const Rule& rule) {
    if (rule.kind != RuleKind::interpretation) return {};
    for (const std::string_view pen : {"F", "f"})
        if (rule == pen_rule(rule.symbol, rule.parameters.size(), pen)) return pen;
    return {};
}

} // namespace cultivar::lsystem
