#include "core/cfdg/vocabulary.hpp"
#include "core/cfdg/walk.hpp"
#include "core/text/strings.hpp"
#include "evolve/cfdg/declarations.hpp"
#include "evolve/cfdg/genes.hpp"
#include "evolve/cfdg/operators.hpp"
#include "evolve/cfdg/terms.hpp"
#include "evolve/operators/vary.hpp"

#include <algorithm>

namespace cultivar::cfdg {
namespace {

// A declaration's adjustments, by what they place.
std::map<std::string, std::vector<Adjustment*>> adjustments_in(Declaration& declaration) {
    std::map<std::string, std::vector<Adjustment*>> found;
    if (auto* start = std::get_if<Start>(&declaration.node)) found[""] = {&start->call.adjustment};
    for_each_statement(declaration, [&](Statement& statement) {
        const auto* call = std::get_if<Call>(&statement.node);
        if (Adjustment* adjustment = adjustment_of(statement))
            found[call && !is_primitive(call->name) ? call->name
                  : call                            ? "CIRCLE"
                                                    : ""]
                .push_back(adjustment);
    });
    return found;
}

std::vector<Term> colours_of(const Adjustment& adjustment) {
    std::vector<Term> terms = adjustment.terms;
    std::erase_if(terms, [](const Term& term) { return !is_colour(term.kind); });
    return terms;
}

// `form` in the colours of `paint`, wherever they place the same things.
Declaration painted(Declaration form, Declaration paint) {
    auto sources = adjustments_in(paint);
    for (auto& [name, adjustments] : adjustments_in(form))
        for (std::size_t i = 0; i < std::min(adjustments.size(), sources[name].size()); ++i) {
            const std::vector<Term> colours = colours_of(*sources[name][i]);
            if (colours == colours_of(*adjustments[i])) continue;
            remove_colour(*adjustments[i]);
            adjustments[i]->terms.insert(adjustments[i]->terms.end(), colours.begin(),
                                         colours.end());
        }
    return form;
}

// Each shape or variable is a trait. All the colours together are one, since they suit each other.
class Mixer {
public:
    Mixer(const Cross& cross, const Edit& edit) : cross_(cross), edit_(edit) {
        Names mixed;
        for (const Gene& gene : genes_of(cross.child))
            if (!gene.site && std::holds_alternative<Variable>(gene.declaration->node))
                (gene.purpose.is_colour() ? colours_ : mixed).emplace(name_of(*gene.declaration));
        for (const std::string& name : mixed) colours_.erase(name);
        const Focus focus = edit.settings.focus;
        takes_colours_ = focus == Focus::colour || (focus == Focus::all && edit.random.chance(0.5));
        takes_start_ = takes_form();
    }

    Outcome mix() {
        Design& design = cross_.child.design();
        const Design& mate = cross_.mate->design();
        Names needed;
        std::vector<Declaration> mixed = design.declarations;
        for (Declaration& own : mixed) {
            const auto other = std::ranges::find(mate.declarations, name_of(own), name_of);
            if (other == mate.declarations.end() || other->node.index() != own.node.index())
                continue;
            if (mix(own, *other))
                for_each_name(own, [&](const std::string& name) { needed.insert(name); });
        }
        design.declarations = std::move(mixed);
        if (cross_.child.edits_all()) {
            if (takes_colours_ && copy_setting("CF::Background")) took_colours_ = true;
            if (takes_start_ && copy_setting("CF::Symmetry")) taken_.emplace_back("symmetry");
        }
        transplant(design, mate, needed, false);

        constexpr std::size_t most_named = 3;
        if (taken_.size() > most_named) taken_.resize(most_named), taken_.emplace_back("more");
        if (took_colours_) taken_.insert(taken_.begin(), "colours");
        if (taken_.empty()) return {};
        return "took the other parent's " + joined(taken_, ", ");
    }

private:
    bool takes_form() { return edit_.settings.focus != Focus::colour && edit_.random.chance(0.5); }

    // Whether it changed.
    bool mix(Declaration& own, const Declaration& other) {
        const std::string name(name_of(own));
        const Part* part = cross_.child.part(name);
        if (is_setting(name) || !(part ? part->editable : cross_.child.edits_all())) return false;
        const Declaration before = own;
        const bool is_start = std::holds_alternative<Start>(own.node);
        if (!colours_.contains(name) && (is_start ? takes_start_ : takes_form())) {
            own.node = painted(other, before).node;
            if (own != before) taken_.push_back(is_start ? "layout" : in_words(name));
        }
        if (takes_colours_) {
            const Declaration unpainted = own;
            own.node = colours_.contains(name) ? other.node : painted(own, other).node;
            took_colours_ |= own != unpainted;
        }
        return own != before;
    }

    bool copy_setting(const std::string& name) {
        Design& design = cross_.child.design();
        const Variable *own = find<Variable>(design, name),
                       *other = find<Variable>(cross_.mate->design(), name);
        if (own && other ? *own == *other : own == other) return false;
        other ? set_setting(design, name, other->value) : remove_declaration(design, name);
        return true;
    }

    const Cross& cross_;
    const Edit& edit_;
    Names colours_; // the variables that hold nothing else
    bool takes_colours_ = false, takes_start_ = false, took_colours_ = false;
    std::vector<std::string> taken_;
};

} // namespace

bool are_relatives(const Survey& one, const Survey& other) {
    const auto shared = std::ranges::count_if(one.parts(), [&](const Part& part) {
        const Part* namesake = other.part(part.shape->name);
        return namesake && namesake->shape->parameters == part.shape->parameters;
    });
    return 2 * static_cast<std::size_t>(shared) >
           std::min(one.parts().size(), other.parts().size());
}

Outcome cross_traits(const Cross& cross, const Edit& edit) {
    return are_relatives(cross.child, *cross.mate) ? Mixer(cross, edit).mix() : std::nullopt;
}

} // namespace cultivar::cfdg
