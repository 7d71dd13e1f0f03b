#include "evolve/parts/composite.hpp"

#include "core/lsystem/l2/parse.hpp"
#include "core/lsystem/l2/print.hpp"
#include "evolve/lsystem/genotype.hpp"
#include "evolve/lsystem/parts.hpp"
#include "evolve/operators/choose.hpp"

#include <algorithm>

namespace cultivar {
namespace {

using lsystem::HeldPart;

Genome genome_in(const HeldPart& part) {
    return {&language_of({part.name, part.text}), part.text};
}

// A part's ground is not seen, so it is no gene.
void add_genes(std::vector<Gene>& genes, std::vector<Gene> own, const HeldPart& part) {
    const auto shift = [&](TextRange& range) {
        range = {range.from + part.text_place.offset, range.to + part.text_place.offset};
    };
    for (Gene& gene : own) {
        if (gene.key == "background") continue;
        gene.key = part.name + "/" + gene.key;
        gene.group = gene.group.empty() || gene.group == part.name ? part.name
                                                                   : part.name + " " + gene.group;
        shift(gene.range);
        for (Literal& literal : gene.literals) shift(literal.range);
        for (std::optional<Literal>* follower : {&gene.ring_angle, &gene.ring_divisor})
            if (*follower) shift((*follower)->range);
        genes.push_back(std::move(gene));
    }
}

class CompositeGenotype final : public Genotype {
public:
    CompositeGenotype(const Genome& own, std::span<const std::string> only) {
        // A part's genes stand where they do in its genotype's text, which may be laid out anew.
        lsystem::Grammar grammar = lsystem::grammar_of(own);
        for (HeldPart* part : all<HeldPart>(grammar)) {
            const bool is_editable = only.empty() || std::ranges::count(only, part->name) > 0;
            parts_.push_back({part->name, genotype_of(genome_in(*part), {}), is_editable});
            part->text = parts_.back().genotype->genome.text;
        }
        genome = {own.language, lsystem::print_l2(grammar)};
        script_ = lsystem::genotype_of(genome, only);
        genes = script_->genes;
        is_arrangement_ =
            std::ranges::any_of(genes, [](const Gene& gene) { return gene.open.has_value(); }) &&
            !lsystem::without_parts(genome);
        for (Gene& gene : genes) gene.weight *= !is_arrangement_ || gene.open;
        grammar = lsystem::grammar_of(genome);
        for (const HeldPart* part : all<HeldPart>(grammar)) {
            Part& known = *std::ranges::find(parts_, part->name, &Part::name);
            known.range = {part->text_place.offset, part->text_place.offset + part->text.size()};
            std::vector<Gene> its = known.genotype->genes;
            // A small change to a part hardly shows in its small copies.
            for (Gene& gene : its) gene.weight *= known.is_editable / (only.empty() ? 3.0 : 1);
            add_genes(genes, std::move(its), *part);
        }
    }

    bool offers(std::string_view name) const override {
        return script_->offers(name) || std::ranges::any_of(parts_, [&](const Part& part) {
                   return part.genotype->offers(name);
               });
    }

    std::optional<Mutant> rewrite(std::string_view name, const std::string& text,
                                  const Genotype* /*mate*/, const Edit& edit) const override {
        const Part* part = choose(parts_, edit.random, [&](const Part& one) {
            return one.is_editable && one.genotype->offers(name);
        });
        if (script_->offers(name) && !is_arrangement_ && (!part || edit.one_in(3)))
            return script_->rewrite(name, text, nullptr, edit);
        if (!part) return {};

        lsystem::Grammar grammar = lsystem::grammar_of({genome.language, text});
        HeldPart& held = *all<HeldPart>(grammar)[part - parts_.data()];
        Edit of_part = edit;
        of_part.layout = {.lines = edit.layout.lines,
                          .discs = edit.layout.discs,
                          .most_copies = edit.layout.most_copies};
        std::optional<Mutant> mutant = part->genotype->rewrite(name, held.text, nullptr, of_part);
        if (!mutant) return {};
        held.text = std::move(mutant->text);
        return Mutant{lsystem::print_l2(grammar), std::move(mutant->changes)};
    }

    std::string part_at(std::size_t offset) const override {
        for (const Part& part : parts_)
            if (part.range.contains(offset)) return part.name;
        return script_->part_at(offset);
    }

    std::vector<StandalonePart> standalone_parts(std::size_t /*most*/) const override {
        std::vector<StandalonePart> found{{"", genome, true}};
        if (const std::optional<Genome> host = lsystem::without_parts(genome))
            found.push_back({"", *host});
        for (const Part& part : parts_) found.push_back({part.name, part.genotype->genome});
        return found;
    }

private:
    struct Part {
        std::string name;
        std::unique_ptr<Genotype> genotype;
        bool is_editable = true;
        TextRange range;
    };

    std::unique_ptr<Genotype> script_;
    std::vector<Part> parts_;
    bool is_arrangement_ = false; // then its layout changes only within its open ranges
};

} // namespace

std::unique_ptr<Genotype> composite_genotype_of(const Genome& genome,
                                                std::span<const std::string> only) {
    return std::make_unique<CompositeGenotype>(genome, only);
}

void add_genes_of_parts(std::vector<Gene>& genes, const Source& script) {
    SourceFiles files(script);
    const lsystem::Grammar grammar = lsystem::parse_l2(files);
    for (const HeldPart* part : all<HeldPart>(grammar))
        if (part->text_place.file == 0) add_genes(genes, genes_of({part->name, part->text}), *part);
}

} // namespace cultivar
