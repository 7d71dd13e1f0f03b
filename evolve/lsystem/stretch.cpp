#include "evolve/lsystem/stretch.hpp"

#include "core/lsystem/syntax/walk.hpp"
#include "evolve/lsystem/formula.hpp"
#include "evolve/lsystem/palette.hpp"
#include "evolve/lsystem/traits.hpp"
#include "evolve/operators/choose.hpp"

#include <algorithm>

namespace cultivar::lsystem {
namespace {

constexpr std::size_t most_alternatives = 4; // beyond these a rule is hard to read

std::size_t item_count(std::span<const Item> items) {
    std::size_t count = 0;
    for_each_item(items, [&](const Item&) { ++count; });
    return count;
}

void add_levels(Word& word, std::vector<Word*>& levels) {
    levels.push_back(&word);
    for (Item& item : word)
        if (inner_word(item) && !std::holds_alternative<Invocation>(item.node))
            add_levels(*inner_word(item), levels);
}

std::vector<Word*> levels_of(Word& word) {
    std::vector<Word*> levels;
    add_levels(word, levels);
    return levels;
}

// Children first, so that what is put in is not visited again.
void substitute(Expression& expression, const std::map<std::string, Expression>& values) {
    if (auto* children = children_of(expression))
        for (Expression& child : *children) substitute(child, values);
    if (const auto* variable = std::get_if<Variable>(&expression.node)) {
        if (const auto found = values.find(variable->name); found != values.end())
            expression = found->second;
    } else if (auto* operation = std::get_if<Operation>(&expression.node);
               operation && operation->operands.size() == 2 && !literal_value(expression)) {
        expression = combined(operation->op, std::move(operation->operands[0]),
                              std::move(operation->operands[1]));
    }
}

} // namespace

bool keeps_polygons_paired(std::span<const Item> items) {
    int open = 0;
    bool closes_another = false;
    for_each_item(items, [&](const Item& item) {
        if (const auto* module = std::get_if<Module>(&item.node))
            open += (module->symbol == "PU") - (module->symbol == "PS");
        closes_another |= open < 0;
    });
    return open == 0 && !closes_another;
}

std::vector<Stretch> stretches_of(Word& word, std::size_t longest) {
    std::vector<Stretch> stretches;
    for (Word* level : levels_of(word))
        for (std::size_t first = 0; first < level->size(); ++first)
            for (std::size_t count = 1; count <= std::min(longest, level->size() - first); ++count)
                if (const Stretch stretch{level, first, count};
                    keeps_polygons_paired(stretch.items()))
                    stretches.push_back(stretch);
    return stretches;
}

Stretch random_gap(Word& word, Random& random) {
    const std::vector<Word*> levels = levels_of(word);
    Word* level =
        *choose(levels, random, [](const Word* candidate) { return candidate->size() + 1.0; });
    return {level, random.below(level->size() + 1), 0};
}

Word copy_of(std::span<const Item> items) {
    Word copy(items.begin(), items.end());
    for_each_item(copy, [](Item& item) { item.margin = {}; });
    return copy;
}

void replace(const Stretch& stretch, Word items) {
    Word& level = *stretch.level;
    const auto first = level.begin() + static_cast<std::ptrdiff_t>(stretch.first);
    const auto end = first + static_cast<std::ptrdiff_t>(stretch.count);
    // The author's line break and comment stay where they were.
    if (first != end && !items.empty()) items.front().margin = first->margin;
    if (first != end && items.empty() && end != level.end() && !end->margin.line_break)
        end->margin = first->margin;
    level.insert(level.erase(first, end), items.begin(), items.end());
}

bool has_room(const Word& changed, const Passage& passage, const Settings& settings) {
    constexpr std::size_t longest_word = 100;
    // A recipe's symbols are one character each.
    const std::size_t longest_tidy_word =
        passage.context.system->alphabet == spatial_alphabet ? 48 : 28;
    return item_count(changed) <=
           std::max(settings.plain ? longest_word : longest_tidy_word, item_count(*passage.word));
}

std::string describe(std::span<const Item> items) {
    constexpr std::pair<std::string_view, std::string_view> nouns[] = {
        {"F", "a stroke"},      {"f", "a move"},         {"L", "a turn"},      {"R", "a turn"},
        {"C", "a disc"},        {"V", "a corner"},       {"Up", "a pitch"},    {"Down", "a pitch"},
        {"RollLeft", "a roll"}, {"RollRight", "a roll"}, {"__wait", "a delay"}};
    std::string invoked;
    for_each_item(items, [&](const Item& item) {
        if (const auto* call = std::get_if<Invocation>(&item.node); call && invoked.empty())
            invoked = call->system;
    });
    if (!invoked.empty()) return in_words(invoked);
    if (items.size() > 1) return std::to_string(items.size()) + " parts";
    const auto* module = std::get_if<Module>(&items.front().node);
    if (!module) return std::holds_alternative<Group>(items.front().node) ? "a group" : "a branch";
    for (const auto& [symbol, noun] : nouns)
        if (module->symbol == symbol) return std::string(noun);
    return in_words(module->symbol.ends_with('_') ? module->symbol.substr(0, 1) : module->symbol);
}

std::string install(const Survey& survey, const Passage& passage, Word changed,
                    std::string sentence, const Edit& edit) {
    Rule* rule = passage.context.rule;
    const double chance = edit.settings.new_rule_chance;
    const bool is_orderly = !edit.settings.plain && !has_chance(survey);
    if (!rule || !edit.random.chance(is_orderly ? chance * chance : chance) ||
        (!edit.settings.plain && rule->successors.size() >= most_alternatives)) {
        *passage.word = std::move(changed);
        return sentence;
    }
    const double weight = passage.successor->weight.value_or(1) * edit.settings.new_rule_weight;
    for_each_item(changed,
                  [](Item& item) { item.margin = {.line_break = item.margin.line_break}; });
    rule->successors.push_back({std::move(changed), with_digits(weight, 3)});
    return sentence + ", as a new rule";
}

void rebind(Word& items, const Survey& source, const Context& from, const Survey& target,
            const Context& to, Random& random) {
    if (!from.rule || from.rule == to.rule) return;
    std::map<std::string, Expression> values;
    for (const std::string& name : names_bound_by(*from.rule)) {
        const Roles roles = source.roles_of(name, from);
        const double typical = source.estimate({Variable{name}}, from);
        const auto likeness = [&](const std::string& own) {
            const Roles own_roles = target.roles_of(own, to);
            return (own_roles & roles) == 0
                       ? 0
                       : (own_roles == roles ? 10 : 1) * (own == name ? 10 : 1);
        };
        if (const std::string* own =
                to.rule ? choose(to.rule->parameters, random, likeness) : nullptr) {
            values[name] = {Variable{*own}};
        } else if (roles & role::colour) {
            values[name] = colour_expression(paint_of(typical));
        } else {
            values[name] = literal(with_digits(typical, 3));
        }
    }
    for_each_item(items, [&](Item& item) {
        if (auto* module = std::get_if<Module>(&item.node))
            for (Expression& argument : module->arguments) substitute(argument, values);
        if (auto* call = std::get_if<Invocation>(&item.node); call && call->steps)
            substitute(*call->steps, values);
        if (auto* group = std::get_if<Group>(&item.node)) substitute(group->value, values);
    });
}

} // namespace cultivar::lsystem
