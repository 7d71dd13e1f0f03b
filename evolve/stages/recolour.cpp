#include "evolve/stages/recolour.hpp"

#include "core/text/header.hpp"

#include <algorithm>

namespace cultivar {
namespace {

// The palette has an ink for each of the mother's own, unless she has only one.
std::string in_palette(const std::string& text, const Parent& mother, const Colours& palette) {
    return with_header_palette(mother.needs_shading ? mother.genotype->shaded(text) : text,
                               {palette, mother.own_colours});
}

// In any order of lightness, and with any number of inks.
std::string in_colours(const std::string& text, const Parent& mother, const Colours& colours) {
    if (const auto spelt = mother.genotype->with_colours(with_header_palette(text, {}), colours))
        return *spelt;
    const Colours& own = mother.own_colours;
    if (mother.needs_shading) return in_palette(text, mother, resampled(colours, own.size() - 1));
    return in_palette(
        text, mother,
        own.size() == 2
            ? colours
            : borrowed_palette(own, resampled(colours, std::max(own.size(), colours.size()) - 1)));
}

} // namespace

std::optional<Mutant> recolour(std::string_view operator_name, const std::string& text,
                               const Parent& mother, const Parent* father, const Edit& edit) {
    const Colours &own = mother.own_colours, &shown = mother.shown_colours;
    if (own.size() < 2 || (father && father->shown_colours.size() < 2)) return {};
    const bool borrows = operator_name == "palette-crossover";
    const bool shifts = operator_name == "colour" && !is_colourless(shown);
    const Scheme scheme = random_scheme(edit);

    if (!edit.settings.only.empty() || std::ranges::any_of(mother.pinned, &Gene::is_colour)) {
        const Colours source =
            borrows ? father->shown_colours : gradient_palette(scheme, is_dark(shown[0]));
        Edit of_part = edit;
        if (operator_name != "colour") of_part.inks = std::span(source).subspan(1);
        return mother.genotype->rewrite("colour", text, nullptr, of_part);
    }
    if (borrows && is_colourless(father->shown_colours) && is_colourless(shown)) return {};
    if (borrows)
        return Mutant{in_colours(text, mother, father->shown_colours), {{Effect::took_colours}}};
    if (shifts) {
        const Colours palette = shifted_palette(shown, random_shift(edit));
        const bool fits =
            palette.size() == own.size() && !mother.genotype->with_colours(text, palette);
        return Mutant{(fits ? in_palette : in_colours)(text, mother, palette),
                      {{Effect::shifted_palette}}};
    }

    // Pale inks on a coloured ground, as on dyed cloth. A scene would lose its darks.
    if (!edit.layout.bleeds && edit.random.chance(tuning.coloured_ground_chance))
        return Mutant{in_colours(text, mother, {scheme[2], scheme[4], scheme[5]}),
                      {{Effect::new_palette}}};

    // A drawing that is mostly ground reads as well light on dark as dark on light.
    const bool is_open = !edit.layout.bleeds && 3 * mother.portrait.look.soundness().coverage < 1;
    const bool on_dark = is_dark(shown[0]) != edit.one_in(is_open ? 2 : 4);
    const Colours gradient = gradient_palette(scheme, on_dark);
    const bool is_drawing =
        own.size() == 2 || is_colourless(own) || mother.genotype->with_colours(text, gradient);
    return Mutant{is_drawing ? in_colours(text, mother, gradient)
                             : in_palette(text, mother,
                                          fitted_palette(is_open && on_dark != is_dark(own[0])
                                                             ? negative_of(own)
                                                             : own,
                                                         scheme)),
                  {{Effect::new_palette}}};
}

} // namespace cultivar
