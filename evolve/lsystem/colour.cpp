#include "core/lsystem/compile/builtins.hpp"
#include "core/lsystem/turtle/turtle.hpp"
#include "evolve/lsystem/formula.hpp"
#include "evolve/lsystem/operators.hpp"
#include "evolve/lsystem/palette.hpp"
#include "evolve/lsystem/style.hpp"
#include "evolve/lsystem/traits.hpp"
#include "evolve/operators/choose.hpp"
#include "evolve/operators/palette_match.hpp"

#include <algorithm>

namespace cultivar::lsystem {
namespace {

struct Unpainted {
    Module* module;
    Context context;
};

// Finds the shapes that reach the turtle without a colour, and so are black.
void find_unpainted(Word& word, const Context& context, std::vector<Unpainted>& found) {
    for (Item& item : word) {
        if (auto* branch = std::get_if<Branch>(&item.node))
            find_unpainted(branch->word, context, found);
        auto* module = std::get_if<Module>(&item.node);
        if (!module ||
            (!is_final(context) && has_rule(*context.system, *module, RuleKind::interpretation)))
            continue;
        const std::size_t count = module->arguments.size();
        if ((module->symbol == "F" && count < 3) || (module->symbol == "C" && count == 1) ||
            (module->symbol == "PU" && count == 0))
            found.push_back({module, context});
    }
}

// A colour can only follow a width. This is a pixel of a large thumbnail.
double hairline_width(const Genome& genome) {
    const Scene scene =
        grow(genome, {.width = 400, .height = 400, .budget = thumbnail_budget}).scene;
    return with_digits(1 / scene.view.scale, 2);
}

// A module that productions may still rewrite must keep its arguments, so it gets an
// interpretation rule instead.
Outcome paint_unpainted(const Cross& cross, const Edit& edit) {
    std::vector<Unpainted> found;
    for (const Passage& passage : cross.child.passages())
        if (passage.editable) find_unpainted(*passage.word, passage.context, found);
    if (found.empty()) return {};
    auto [module, context] = edit.random.pick(found);
    const Paint paint = tinted({}, edit.random);
    const std::string sentence = place_name(context) + ": " + colour_sentence({}, paint);

    if (!is_final(context)) {
        Rule rule{RuleKind::interpretation, module->symbol};
        Module drawn{module->symbol};
        for (std::size_t i = 0; i < module->arguments.size(); ++i) {
            rule.parameters.emplace_back(i == 0 ? "size" : "width");
            drawn.arguments.push_back({Variable{rule.parameters.back()}});
        }
        rule.successors.push_back({{Item{std::move(drawn)}}});
        Statement& added = context.system->body.statements.emplace_back(Statement{std::move(rule)});
        module = &std::get<Module>(std::get<Rule>(added.node).successors[0].word[0].node);
    }
    if (module->symbol == "F" && module->arguments.empty())
        module->arguments.push_back(literal(default_step));
    if (module->symbol == "F" && module->arguments.size() == 1)
        module->arguments.push_back(literal(hairline_width(cross.mother)));
    module->arguments.push_back(colour_expression(paint));
    return sentence;
}

Outcome shift_one(const Survey& survey, std::span<const Swatch> swatches, const Edit& edit) {
    const Swatch* swatch =
        choose(swatches, edit.random, [](const Swatch& s) { return s.gene->editable; });
    if (!swatch) return {};
    Paint paint = (swatch->is_ground ? shifted_ground : shifted)(swatch->paint, random_shift(edit));
    if (is_neutral(swatch->paint) && edit.random.chance(0.7 * edit.intensity))
        paint = tinted(swatch->paint, edit.random);
    const FunctionCall* call = std::get_if<FunctionCall>(&swatch->gene->expression->node);
    if (call && call->name == "__rgb") {
        Rgb rgb = rgb_from_hsv(paint.hsv);
        for (double* channel : {&rgb.r, &rgb.g, &rgb.b})
            *channel = std::clamp(
                *channel * (1 + edit.random.uniform(-1, 1) * std::min(edit.intensity, 1.0) *
                                    edit.settings.rgb_percent / 100),
                0.0, 1.0);
        paint.hsv = hsv_from_rgb(rgb);
    }

    const std::string subject =
        swatch->is_ground ? "background" : place_name(swatch->gene->context);
    const std::string sentence = subject + ": " + colour_sentence(swatch->paint, paint);
    const Repaint change{swatch, paint};
    return repaint(survey, {&change, 1}) ? Outcome(sentence) : std::nullopt;
}

// Turning every hue together keeps the author's harmony.
Outcome shift_all(const Survey& survey, std::span<const Swatch> swatches, const Edit& edit) {
    ColourShift shift = random_shift(edit);
    shift.alpha = shift.value = 1;
    std::vector<Repaint> changes;
    for (const Swatch& swatch : swatches) {
        if (is_neutral(swatch.paint)) continue;
        // Paper stays paper: only a deep ground turns with the ink.
        if (swatch.is_ground && is_paper(swatch.paint)) continue;
        changes.push_back(
            {&swatch, (swatch.is_ground ? shifted_ground : shifted)(swatch.paint, shift)});
    }
    return repaint(survey, changes) ? Outcome(palette_sentence(shift)) : std::nullopt;
}

Outcome change_ground(const Survey& survey, std::span<const Swatch> swatches, const Edit& edit) {
    if (!survey.aims_at_all()) return {};
    const std::vector<Paint> inks = inks_of(swatches);
    const Paint ground = ground_for(inks.empty() ? std::vector<Paint>(1) : inks, edit.random);
    const std::string sentence = "background: " + colour_sentence(ground_of(survey), ground);
    set_ground(survey, ground);
    return sentence;
}

} // namespace

Outcome mutate_colour(const Cross& cross, const Edit& edit) {
    const Survey& survey = cross.child;
    const std::vector<Swatch> swatches = swatches_of(survey);
    Random& random = edit.random;
    if (survey.is_spatial()) {
        if (random.chance(inks_of(swatches).size() < 2 ? 0.85 : 0.15))
            if (Outcome outcome = invent_palette(survey, edit)) return outcome;
    } else if (random.chance(inks_of(swatches).empty() ? 0.85 : 0.3)) {
        if (Outcome outcome = paint_unpainted(cross, edit)) return outcome;
    }
    if (!edit.settings.plain) {
        if (random.chance(0.12 * std::min(edit.intensity, 2.0)))
            if (Outcome outcome = change_ground(survey, swatches, edit)) return outcome;
        if (random.chance(0.45))
            if (Outcome outcome = shift_all(survey, swatches, edit)) return outcome;
    }
    return shift_one(survey, swatches, edit);
}

Outcome cross_palettes(const Cross& cross, const Edit& /*edit*/) {
    const Survey& survey = cross.child;
    const std::vector<Swatch> swatches = swatches_of(survey);
    const std::vector<Paint> own = inks_of(swatches), other = inks_of(swatches_of(*cross.mate));
    const Paint ground = ground_of(*cross.mate);
    if (survey.is_spatial() && own.size() < 2 && other.size() > 1 && survey.aims_at_all()) {
        borrow_palette(survey, other, ground);
        return "took the other parent's colours";
    }
    if (own.empty() || other.empty()) return {};
    const std::vector<Paint> matched = matched_palette(own, ground_of(survey), other, ground);

    std::vector<Repaint> changes;
    auto next = matched.begin();
    for (const Swatch& swatch : swatches)
        if (!swatch.is_ground) changes.push_back({&swatch, *next++});
    if (!repaint(survey, changes)) return {};
    if (survey.aims_at_all() &&
        (is_set(survey, background_variable) || is_set(*cross.mate, background_variable)))
        set_ground(survey, ground);
    return "took the other parent's colours";
}

} // namespace cultivar::lsystem
