#include "evolve/cfdg/breeder.hpp"

#include "core/cfdg/check.hpp"
#include "core/cfdg/parse.hpp"
#include "core/cfdg/print.hpp"
#include "core/cfdg/upgrade.hpp"
#include "core/cfdg/vocabulary.hpp"
#include "core/cfdg/walk.hpp"
#include "evolve/cfdg/declarations.hpp"
#include "evolve/cfdg/operators.hpp"
#include "evolve/operators/choose.hpp"

#include <algorithm>

namespace cultivar::cfdg {
namespace {

// How often the published algorithm gives an operator its chance.
enum class Published { never, once, per_variable };

struct Row {
    OperatorInfo info;
    Mutation apply;
    Published published = Published::once;
};

constexpr Row table[] = {
    {{"graph-crossover", "Grafts a group of shapes from one parent onto the other.", 3,
      Focus::shape, true, true},
     cross_graphs},
    {{"start-shape", "Starts from another shape, or arranges the whole in a symmetry or a spiral.",
      0.45, Focus::shape, false, true},
     change_start},
    {{"add-call", "Adds a shape to a rule: a twin, a ring, a branch or an ornament.", 1.5,
      Focus::shape, false, true},
     add_call},
    {{"remove-call", "Takes a shape out of a rule.", 0.3, Focus::shape, false, true}, remove_call},
    {{"copy-rule", "Copies a rule, so that a shape sometimes forks, bends or turns over.", 0.7,
      Focus::shape, false, true},
     copy_rule},
    {{"remove-rule", "Takes away one of the ways in which a shape can grow.", 0.2, Focus::shape,
      false, true},
     remove_rule},
    {{"add-adjustment", "Turns, shifts, stretches or tints a shape in a new way.", 1.6},
     add_adjustment},
    {{"change-adjustment", "Changes how a shape is placed or coloured.", 1}, change_adjustment},
    {{"remove-adjustment", "Takes a turn, a shift, a stretch or a tint away.", 0.3, Focus::all,
      false, true},
     remove_adjustment},
    {variation_operator, vary_gene, Published::per_variable},
    {creative_operator, create_expression, Published::per_variable},
    {colour_operator, mutate_colour, Published::per_variable},
    {trait_crossover_operator, cross_traits, Published::never},
    {palette_crossover_operator, cross_palettes, Published::never},
};

bool draws(const Survey& survey) {
    return std::ranges::any_of(survey.sites(), &Site::draws);
}

bool is_valid(const Design& design) {
    try {
        check(design);
        return true;
    } catch (const Error&) {
        return false;
    }
}

Design design_of(const Genome& genome) {
    SourceFiles files(source_of(genome));
    Design design = upgraded(parse_design(files));
    if (all<Start>(design).empty()) throw Error("a design needs a startshape to be bred");
    return design;
}

class CfdgStock final : public Stock {
public:
    explicit CfdgStock(const Genome& genome) : design(design_of(genome)), survey(design) {}

    std::unique_ptr<Embryo> conceive(const Stock* mate) const override;

    Design design;
    Survey survey;

    double fertility = survey.fertility();
};

class CfdgEmbryo final : public Embryo {
public:
    CfdgEmbryo(const CfdgStock& mother, const CfdgStock* mate)
        : mother_(mother), mate_(mate), design_(mother.design) {}

    Outcome apply(std::size_t index, const Edit& edit) override {
        const Row& row = table[index];
        if (row.info.crosses && !mate_) return {};
        Design next = design_;
        Outcome outcome =
            row.apply({Survey(next, edit.settings.only), mate_ ? &mate_->survey : nullptr}, edit);
        if (!outcome) return {};
        // As published, a rule can be copied unchanged, and a design can run away.
        double fertility = fertility_;
        if (!edit.settings.plain) {
            if (next == design_) return {};
            const Survey survey(next);
            fertility = survey.fertility();
            if (!(fertility <= most_fertility(row)) || (draws(mother_.survey) && !draws(survey)))
                return {};
        }
        if (!is_valid(next)) return {};
        design_ = std::move(next);
        fertility_ = fertility;
        return outcome;
    }

    // The paper gives no rates, and its language had no variables. As in L2JS, the operators on
    // expressions have a chance for each of those.
    std::vector<cultivar::Change> apply_published(const Edit& edit) override {
        const auto variables = std::ranges::count_if(
            all<Variable>(design_), [](const Variable* v) { return !is_setting(v->name); });
        std::vector<cultivar::Change> changes;
        for (std::size_t i = 0; i < std::size(table); ++i) {
            const Row& row = table[i];
            if (row.published == Published::never || weight_of(row.info, edit.settings) <= 0)
                continue;
            for (auto left = row.published == Published::once ? 1 : variables; left > 0; --left)
                if (edit.random.chance(edit.settings.plain_chance))
                    if (Outcome sentence = apply(i, edit))
                        changes.push_back({std::string(row.info.name), *sentence});
        }
        return changes;
    }

    std::string finish(const cultivar::Settings& settings) override {
        if (!settings.plain && settings.only.empty()) prune(design_, mother_.design);
        return print_design(design_);
    }

private:
    // A parent's recursion that shrinking does not end must be ended by a count, which allows more.
    double most_fertility(const Row& row) const {
        constexpr double barely_ending = 0.9995;
        const double inherited = std::max(fertility_, row.info.crosses ? mate_->fertility : 0);
        return inherited < barely_ending ? barely_ending : 1.2 * inherited;
    }

    const CfdgStock& mother_;
    const CfdgStock* mate_;
    Design design_;
    double fertility_ = mother_.fertility; // of the design; plain breeding does not keep it up
};

std::unique_ptr<Embryo> CfdgStock::conceive(const Stock* mate) const {
    return std::make_unique<CfdgEmbryo>(*this, static_cast<const CfdgStock*>(mate));
}

} // namespace

Outcome try_moves(std::vector<Move> moves, const Cross& cross, const Edit& edit) {
    while (Move* move = choose(moves, edit.random, [](const Move& m) { return m.weight; })) {
        if (Outcome outcome = move->apply(cross, edit)) return outcome;
        move->weight = 0;
    }
    return {};
}

Breeder cfdg_breeder() {
    const auto takes = [](const Language& language) { return language.name == "cfdg"; };
    Breeder breeder{takes, {}, [](const Genome& genome) -> std::unique_ptr<Stock> {
                        return std::make_unique<CfdgStock>(genome);
                    }};
    for (const Row& row : table) breeder.operators.push_back(row.info);
    return breeder;
}

} // namespace cultivar::cfdg
