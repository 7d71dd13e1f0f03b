#include "evolve/lsystem/breeder.hpp"

#include "core/lsystem/dialect.hpp"
#include "core/lsystem/syntax/walk.hpp"
#include "evolve/lsystem/operators.hpp"
#include "evolve/lsystem/prune.hpp"
#include "evolve/operators/choose.hpp"

#include <algorithm>

namespace cultivar::lsystem {
namespace {

// How often the published algorithm gives an operator its chance.
enum class Published { never, per_system, per_variable };

struct Row {
    OperatorInfo info;
    Outcome (*apply)(const Cross&, const Edit&);
    Published published;
};

constexpr Row table[] = {
    {variation_operator, vary_gene, Published::per_variable},
    {creative_operator, create_expression, Published::per_variable},
    {colour_operator, mutate_colour, Published::per_variable},
    {{"rule-mutation", "Inserts, removes, replaces or reorders the parts of a rule.", 1.6,
      Focus::shape, false, true},
     mutate_rule,
     Published::per_system},
    {{"subtree-crossover", "Grafts a branch or a motif of one parent onto the other.", 1.5,
      Focus::shape, true, true},
     cross_subtrees,
     Published::per_system},
    {{"hybridise", "Takes the modules of a rule from each parent in turn.", 0.6, Focus::shape, true,
      true},
     hybridise_rules,
     Published::never},
    {trait_crossover_operator, cross_traits, Published::never},
    {palette_crossover_operator, cross_palettes, Published::never},
};

class L2Stock final : public Stock {
public:
    explicit L2Stock(Genome parent) : genome(std::move(parent)) {
        SourceFiles files(source_of(genome));
        Diagnostics already_reported;
        grammar = dialect_of(*genome.language)->parse(files, already_reported);
        census = take_census(compile(outline_of_valid(grammar), files), seed_of(genome));
        survey.emplace(grammar, census);
        unused = unused_in(grammar);
    }

    std::unique_ptr<Embryo> conceive(const Stock* mate) const override;

    Grammar grammar;
    Census census;
    std::optional<Survey> survey;
    Labels unused;
    Genome genome;
};

class L2Embryo final : public Embryo {
public:
    L2Embryo(const L2Stock& mother, const L2Stock* mate)
        : mother_(mother), mate_(mate), grammar_(mother.grammar) {}

    Outcome apply(std::size_t index, const Edit& edit) override {
        return apply(table[index], {edit.settings.only}, edit);
    }

    // As in L2JS, each operator has its chance once for each evolving system or variable. Each
    // system also has one chance that the arguments in one of its rules are treated as variables.
    std::vector<Change> apply_published(const Edit& edit) override {
        const Settings& settings = edit.settings;
        std::vector<Change> changes;
        const auto offer = [&](Published kind, const Aim& aim) {
            for (const Row& row : table)
                if (row.published == kind && weight_of(row.info, settings) > 0 &&
                    edit.random.chance(settings.plain_chance))
                    if (Outcome sentence = apply(row, aim, edit))
                        changes.push_back({std::string(row.info.name), *sentence});
        };
        const std::size_t variables = mother_.survey->variables().size();
        for (std::size_t i = 0; i < variables; ++i)
            offer(Published::per_variable, {settings.only, i});
        for (const auto& [system, arguments] : evolving_systems(edit)) {
            offer(Published::per_system, {{system}});
            if (edit.random.chance(settings.plain_chance))
                for (std::size_t i = 0; i < arguments; ++i)
                    offer(Published::per_variable, {{system}});
        }
        return changes;
    }

    std::string finish(const Settings& settings) override {
        if (!settings.plain) prune(grammar_, mother_.unused);
        return dialect_of(*mother_.genome.language)->print(grammar_);
    }

private:
    Outcome apply(const Row& row, const Aim& aim, const Edit& edit) {
        if (row.info.crosses && !mate_) return {};
        const Survey survey(grammar_, mother_.census, aim);
        return row.apply({survey, row.info.crosses ? &*mate_->survey : nullptr, mother_.genome},
                         edit);
    }

    // Each with the number of arguments in one of its successors.
    std::vector<std::pair<std::string, std::size_t>> evolving_systems(const Edit& edit) {
        const Survey survey(grammar_, mother_.census, {edit.settings.only});
        std::vector<std::pair<std::string, std::size_t>> systems;
        for (const System* system : survey.systems()) {
            const Passage* passage =
                choose(survey.passages(), edit.random, [&](const Passage& candidate) {
                    return candidate.editable && candidate.context.system == system;
                });
            if (!passage) continue;
            std::size_t arguments = 0;
            for_each_item(*passage->word, [&](const Item& item) {
                if (const auto* module = std::get_if<Module>(&item.node))
                    arguments += module->arguments.size();
            });
            systems.emplace_back(system->name, arguments);
        }
        return systems;
    }

    const L2Stock& mother_;
    const L2Stock* mate_;
    Grammar grammar_;
};

std::unique_ptr<Embryo> L2Stock::conceive(const Stock* mate) const {
    return std::make_unique<L2Embryo>(*this, static_cast<const L2Stock*>(mate));
}

} // namespace

Breeder l2_breeder() {
    const auto takes = [](const Language& language) { return dialect_of(language) != nullptr; };
    Breeder breeder{takes, {}, [](const Genome& genome) -> std::unique_ptr<Stock> {
                        return std::make_unique<L2Stock>(genome);
                    }};
    for (const Row& row : table) breeder.operators.push_back(row.info);
    return breeder;
}

} // namespace cultivar::lsystem
