#include "evolve/lsystem/style.hpp"

#include "core/lsystem/syntax/walk.hpp"
#include "evolve/lsystem/formula.hpp"
#include "evolve/lsystem/palette.hpp"
#include "evolve/lsystem/traits.hpp"
#include "evolve/operators/choose.hpp"
#include "evolve/operators/palette_match.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace cultivar::lsystem {
namespace {

struct Style {
    std::string_view variable;
    double least, most;
    double for_curves, for_plants; // weights
    bool either_sign = false;
};

constexpr Style styles[] = {
    {"__width", 2.5, 7, 5, 1},
    {"__taper", 0.58, 0.8, 0, 5},
    {"__lengthRatio", 0.7, 0.95, 0, 1},
    {"__waviness", 8, 28, 1, 0.7},
    {"__offset", 1, 7, 0.4, 1, true},
    {"__randomAngle", 10, 40, 0.05, 1},
    {"__tropism", 0.01, 0.09, 0.05, 1, true},
};

bool has_branches(const Survey& survey) {
    bool found = false;
    for (const Passage& passage : survey.passages())
        for_each_item(*passage.word, [&](const Item& item) {
            found |= std::holds_alternative<Branch>(item.node);
        });
    return found;
}

// It says what the colours go by, so that a curve keeps its gradient when it gains a branch.
void set_palette(const Survey& survey, std::span<const Paint> inks, const Paint& ground) {
    bool takes_pens = false;
    for (const Passage& passage : survey.passages())
        for_each_module(*passage.word, [&](const Module& module) {
            takes_pens |= module.symbol.ends_with("Colour");
        });
    const bool goes_by_path =
        !takes_pens && !has_branches(survey) && !is_set(survey, "__colouring");
    Script& script = survey.script();
    set_ground(survey, ground);
    if (goes_by_path) set_global(script, "__colouring", literal(static_cast<int>(Colouring::path)));
    std::erase_if(script.body.statements, [](const Statement& statement) {
        const auto* assignment = std::get_if<Assignment>(&statement.node);
        return assignment && assignment->name == "__vga";
    });
    for (std::size_t i = 0; i < inks.size(); ++i)
        set_global(script, colour_variable(i + 1), colour_expression(inks[i]));
}

std::size_t palette_size(const Survey& survey) {
    std::size_t size = 0;
    while (is_set(survey, colour_variable(size + 1))) ++size;
    return size;
}

// Neighbouring hues, from a deep one at the root to a vivid one at the tips. Going toward yellow as
// they brighten is what keeps them from mud.
std::vector<Paint> gradient(std::size_t stops, bool on_dark, Random& random) {
    const double root = random.uniform(140, 380);
    const double to_yellow = std::remainder(50 - root, 360.0);
    const double span = to_yellow * random.uniform(0.35, on_dark ? 1 : 0.8);
    std::vector<Paint> inks;
    for (std::size_t i = 0; i < stops; ++i) {
        const double share = static_cast<double>(i) / static_cast<double>(stops - 1);
        const double hue = root + span * share;
        const double greenness =
            std::max(0.0, 1 - std::abs(hue - 130) / 70); // a bright green glares
        inks.push_back({{hue, on_dark ? std::lerp(0.7, 0.45, share) : std::lerp(0.65, 0.8, share),
                         on_dark ? std::lerp(0.7, 1.0, share)
                                 : std::lerp(0.28, 0.85 - 0.22 * greenness, share)}});
    }
    return inks;
}

} // namespace

void set_global(Script& script, std::string_view name, Expression value) {
    std::vector<Statement>& body = script.body.statements;
    for (auto statement = body.rbegin(); statement != body.rend(); ++statement) {
        auto* assignment = std::get_if<Assignment>(&statement->node);
        if (!assignment || assignment->name != name) continue;
        assignment->value = std::move(value);
        return;
    }
    const auto last = std::find_if(body.rbegin(), body.rend(), [](const Statement& statement) {
        return std::holds_alternative<Assignment>(statement.node);
    });
    body.insert(last.base(), {Assignment{std::string(name), std::move(value)}});
}

Outcome add_style(const Survey& survey, const Edit& edit) {
    if (!survey.aims_at_all()) return {};
    const bool is_plant = has_branches(survey);
    const Style* style = choose(styles, edit.random, [&](const Style& candidate) {
        return is_set(survey, candidate.variable) ? 0
               : is_plant                         ? candidate.for_plants
                                                  : candidate.for_curves;
    });
    if (!style) return {};
    const double value = with_digits(edit.random.uniform(style->least, style->most) *
                                         (style->either_sign ? edit.random.sign() : 1),
                                     2);
    // A hairline has nothing to taper from.
    const bool needs_width = style->variable == "__taper" && !is_set(survey, "__width");
    if (needs_width)
        set_global(survey.script(), "__width", literal(std::round(edit.random.uniform(6, 14))));
    set_global(survey.script(), style->variable, literal(value));
    return fmt::format("gained {} {}", in_words(style->variable), value);
}

Outcome invent_palette(const Survey& survey, const Edit& edit) {
    if (!survey.aims_at_all()) return {};
    Random& random = edit.random;
    const bool was_dark = ground_of(survey).hsv.v < 0.5;
    const bool is_dark = was_dark != random.chance(0.25);
    const std::vector<Paint> inks =
        gradient(std::max<std::size_t>(palette_size(survey), 3), is_dark, random);
    const Paint ground{
        is_dark ? Hsv{random.uniform(195, 270), random.uniform(0.4, 0.7), random.uniform(0.09, 0.2)}
                : Hsv{random.uniform(30, 50), random.uniform(0.03, 0.09), 0.98}};
    set_palette(survey, inks, ground);
    return fmt::format("new colours, from {} to {}", colour_name(inks.front().hsv),
                       colour_name(inks.back().hsv));
}

void borrow_palette(const Survey& survey, std::vector<Paint> inks, const Paint& ground) {
    std::ranges::stable_sort(inks, std::greater{},
                             [&](const Paint& ink) { return contrast(ink, ground); });
    const std::size_t last = inks.size() * 2 / 3; // the faintest would be lost as thin lines
    const Paint stops[] = {{inks[0].hsv}, {inks[last / 2].hsv}, {inks[last].hsv}};
    set_palette(survey, stops, ground);
}

} // namespace cultivar::lsystem
