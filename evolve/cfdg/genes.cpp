#include "evolve/cfdg/genes.hpp"

#include "core/cfdg/vocabulary.hpp"
#include "core/cfdg/walk.hpp"
#include "core/overloaded.hpp"
#include "evolve/cfdg/terms.hpp"
#include "evolve/operators/vary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace cultivar::cfdg {
namespace {

// Names are not told apart by scope, so a purpose may be too wide but is never too narrow.
class GeneFinder {
public:
    explicit GeneFinder(const Survey& survey) : survey_(survey) {
        for (const Site& site : survey.sites()) sites_[site.statement] = &site;
    }

    std::vector<Gene> find_all() {
        for (bool is_settled = false; !is_settled;) {
            const auto before = purposes_;
            genes_.clear();
            for (Declaration& declaration : survey_.design().declarations) visit(declaration);
            is_settled = purposes_ == before;
        }
        return std::move(genes_);
    }

private:
    void visit(Declaration& declaration) {
        const Part* part = survey_.part(name_of(declaration));
        editable_ = part ? part->editable : survey_.edits_all();
        Gene at{.declaration = &declaration, .name = name_of(declaration)};
        match(
            declaration.node,
            [&](Start& start) {
                at.site = &survey_.start();
                visit(start.call, at);
            },
            [&](Variable& variable) {
                if (!is_setting(variable.name)) return visit_value(variable.value, at);
                visit_setting(variable, at);
            },
            [&](Function& function) { visit_value(function.body, at); },
            [&](ShapeDefinition&) {
                if (part) for_each_statement(declaration, [&](Statement& s) { visit(s, at); });
            });
    }

    void visit_setting(Variable& setting, Gene at) {
        auto* list = std::get_if<Tuple>(&setting.value.node);
        const auto* group = list ? std::get_if<Name>(&list->items[0].node) : nullptr;
        if (group && (group->name == "CF::Cyclic" || group->name == "CF::Dihedral"))
            return visit(list->items[1], with(at, role::count, "symmetry"));
        const bool is_ground = setting.name == "CF::Background";
        editable_ = false;
        visit(setting.value, with(at, is_ground ? role::level : role::other, at.name));
    }

    static Gene with(Gene at, unsigned roles, std::string_view name) {
        at.purpose = {roles};
        at.name = name;
        return at;
    }

    void visit(Statement& statement, Gene at) {
        const auto found = sites_.find(&statement);
        at.site = found == sites_.end() ? nullptr : found->second;
        const auto each = [&](Expressions& expressions, unsigned roles, std::string_view name) {
            for (Expression& expression : expressions) visit(expression, with(at, roles, name));
        };
        match(
            statement.node, [&](Call& call) { visit(call, at); },
            [&](Variable& variable) { visit_value(variable.value, with(at, 0, variable.name)); },
            [&](Loop& loop) {
                for (Expression& bound : loop.range) {
                    const bool is_end = &bound == &loop.range[loop.range.size() > 1];
                    visit(bound, with(at, is_end ? role::count : role::other, "count"));
                }
                visit(loop.adjustment, at);
            },
            [&](If& branch) { visit(branch.condition, with(at, role::count, "threshold")); },
            [&](Switch&) {
                for_each_operand(statement,
                                 [&](Expression& e) { visit(e, with(at, role::other, "case")); });
            },
            [&](Transform& transform) { each(transform.list, role::other, "place"); },
            [&](Step& step) { each(step.arguments, role::length, "outline"); },
            [&](Paint& paint) {
                each(paint.arguments, role::size, "line width");
                visit(paint.adjustment, at);
            });
    }

    void visit(Call& call, const Gene& at) {
        note(call.name, {role::other});
        visit_arguments(call.name, call.arguments, with(at, role::other, call.name));
        visit(call.adjustment, at);
        // `(=)` hands each parameter on under another name.
        if (!call.reuses_arguments || !at.site || !at.site->callee || !at.site->owner) return;
        const auto &from = at.site->owner->shape->parameters,
                   &to = at.site->callee->shape->parameters;
        for (std::size_t i = 0; i < std::min(from.size(), to.size()); ++i)
            note(from[i].name, purposes_[to[i].name]);
    }

    void visit(Adjustment& adjustment, Gene at) {
        const Purpose outer = at.site ? Purpose{} : at.purpose;
        for (Term& term : adjustment.terms)
            for (std::size_t i = 0; i < term.arguments.size(); ++i) {
                at.purpose = purpose_of(term, i, at.site);
                at.purpose.roles |= outer.roles & role::compounds;
                at.purpose.life = std::max(at.purpose.life, outer.life);
                at.term = &term;
                at.name = term_noun(term.kind);
                visit(term.arguments[i], at);
            }
    }

    void visit_value(Expression& value, Gene at) {
        at.purpose = purposes_[at.name];
        if (at.purpose.roles != 0) visit(value, at);
    }

    void visit_arguments(const std::string& name, Expressions& arguments, const Gene& outer) {
        const auto* shape = find<ShapeDefinition>(survey_.design(), name);
        const auto* function = find<Function>(survey_.design(), name);
        const auto* parameters = shape      ? &shape->parameters
                                 : function ? &function->parameters
                                            : nullptr;
        for (std::size_t i = 0; i < arguments.size(); ++i) {
            Gene at = outer;
            if (parameters && i < parameters->size()) {
                const Parameter& parameter = (*parameters)[i];
                if (parameter.type.kind == TypeKind::natural) note(parameter.name, {role::count});
                at.name = parameter.name;
                at.term = nullptr;
                at.purpose = purposes_[at.name];
                if (at.site && at.site->recurs) at.purpose.roles |= role::compounds;
            } else if ((name == "if" || name == "select") && i == 0) {
                if (!at.purpose.is_colour()) at.purpose = {role::other};
                at.in_formula = true;
            } else {
                at.in_formula |= name != "rand" && name != "if" && name != "select";
            }
            visit(arguments[i], at);
        }
    }

    void visit(Expression& expression, Gene at) {
        at.expression = &expression;
        if (literal_value(expression)) return keep(at);
        match(
            expression.node, [](Number&) {}, [&](Name& name) { note(name.name, at.purpose); },
            [&](Operation& operation) {
                const Operator op = operation.op;
                if (op >= Operator::add && op <= Operator::divide) keep(at);
                for (Expression& operand : operation.operands) {
                    visit(operand, at.in_formula || op == Operator::range ? at : in_formula(at));
                }
            },
            [&](Application& application) {
                note(application.name, at.purpose);
                visit_arguments(application.name, application.arguments, at);
            },
            [&](Index& index) {
                note(index.name, at.purpose);
                for (Expression& item : index.arguments)
                    visit(item, with(at, role::other, at.name));
            },
            [&](Tuple& tuple) {
                for (Expression& item : tuple.items) visit(item, at);
            },
            [&](Let& let) {
                for (Expression& value : let.values) visit(value, in_formula(at));
            },
            [&](Adjustment& adjustment) { visit(adjustment, at); });
    }

    static Gene in_formula(Gene at) {
        at.in_formula = true;
        return at;
    }

    void keep(const Gene& gene) {
        if (editable_) genes_.push_back(gene);
    }

    void note(std::string_view name, Purpose purpose) {
        Purpose& known = purposes_[name];
        known = {known.roles | purpose.roles, std::max(known.life, purpose.life)};
    }

    const Survey& survey_;
    std::map<const Statement*, const Site*> sites_;
    std::map<std::string_view, Purpose> purposes_;
    std::vector<Gene> genes_;
    bool editable_ = true;
};

// The amount that the settings' percentage is a percentage of.
double reach_of(double value, Purpose purpose) {
    const double size = std::abs(value);
    if (purpose.roles & role::angle)
        return std::min(std::clamp(size, 40.0, 120.0), 300 / purpose.life);
    if (purpose.roles & role::size)
        return purpose.roles & role::compounds ? 0.7 / purpose.life : 1.5 * size;
    if (purpose.roles & role::length) return size > 0 ? 1.5 * size : 1;
    if (purpose.roles & role::hue && (size > 1 || size == 0 || purpose.life > 1))
        return 200 / purpose.life;
    return std::max(1.5 * size, 0.5 / purpose.life);
}

} // namespace

bool Purpose::suits(Focus focus) const {
    if (focus == Focus::colour) return is_colour();
    if (roles & role::other) return false;
    return focus == Focus::all ? roles & (role::geometry | role::colour)
                               : roles & role::geometry && !(roles & role::colour);
}

Purpose purpose_of(const Term& term, std::size_t argument, const Site* site) {
    const bool is_target = is_colour(term.kind) && term.arguments.size() == 2 && argument == 1;
    unsigned roles = role::other;
    if (term.kind == TermKind::hue)
        roles = argument == (term.arguments.size() == 2) ? role::hue : role::level;
    else if (is_colour(term.kind))
        roles = role::level;
    else if (term.kind == TermKind::rotate || term.kind == TermKind::skew)
        roles = role::angle;
    else if (term.kind == TermKind::size && argument < 2)
        roles = role::size;
    else if ((term.kind == TermKind::x || term.kind == TermKind::y) && argument < 2)
        roles = role::length;
    if (!site || !site->compounds() || is_target) return {roles};
    return {roles | role::compounds, site->life};
}

std::vector<Gene> genes_of(const Survey& survey) {
    return GeneFinder(survey).find_all();
}

std::string gene_words(const Gene& gene) {
    const std::string_view owner = name_of(*gene.declaration);
    std::string noun = in_words(gene.name);
    if (gene.site) return fmt::format("{} of {}", noun, site_words(*gene.site));
    if (owner == gene.name || is_setting(owner)) return noun;
    return fmt::format("{} in {}", noun, in_words(owner));
}

double step_for(double value, Purpose purpose, const Edit& edit) {
    const double share =
        edit.random.uniform(0.3, 1) * edit.intensity * edit.settings.variation_percent / 100;
    return with_digits(edit.random.sign() * share * reach_of(value, purpose), 2);
}

double varied(double value, Purpose purpose, const Edit& edit) {
    if (purpose.roles & role::count && value == std::round(value))
        return varied(value, Quantity::count, edit);
    if (edit.settings.plain) return varied(value, Quantity::amount, edit);
    const Edit bolder{edit.settings, edit.random, 1.5 * edit.intensity};
    if (purpose.roles & role::size && purpose.roles & role::compounds && value > 0 && value < 1.2)
        return varied(value, Quantity::ratio, value > 0.85 ? bolder : edit);
    if (purpose.roles & (role::size | role::count)) return varied(value, Quantity::amount, bolder);

    const double step = step_for(value, purpose, edit);
    if (step == 0) return value;
    const double unit = std::pow(10, std::floor(std::log10(std::abs(step))) - 1);
    const double moved = with_digits(std::round((value + step) / unit) * unit, 6);
    return purpose.is_colour() && !(purpose.roles & role::hue) && std::abs(value) <= 1
               ? std::clamp(moved, -1.0, 1.0)
               : moved;
}

} // namespace cultivar::cfdg
