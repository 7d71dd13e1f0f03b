#include "core/cfdg/walk.hpp"
#include "evolve/cfdg/declarations.hpp"
#include "evolve/cfdg/operators.hpp"
#include "evolve/cfdg/sketch.hpp"
#include "evolve/cfdg/terms.hpp"
#include "evolve/operators/choose.hpp"

#include <fmt/core.h>

#include <numbers>

namespace cultivar::cfdg {
namespace {

// The part keeps the colour that it had in the whole.
Outcome start_from_part(const Cross& cross, const Edit& edit) {
    const Survey& survey = cross.child;
    const bool plain = edit.settings.plain;
    const Part* part = choose(survey.parts(), edit.random, [&](const Part& candidate) {
        return &candidate != survey.start().callee && candidate.arguments &&
               (plain || (candidate.below.size() >= 2 &&
                          2 * candidate.below.size() >= survey.parts().size() &&
                          !has_frame(survey.design())));
    });
    if (!part || !part->arguments) return {};
    Call call{part->shape->name, *part->arguments};
    if (!plain) recolour(call.adjustment, {0, 0, 0, 1}, part->colour);
    *survey.start().call = call;
    return "starts from " + in_words(call.name);
}

// Moves a figure that lies around the origin until its centre is this many radii from there, so
// that copies around the origin do not bury each other.
void move_out(Adjustment& adjustment, const Sketch& sketch, double radii) {
    if (sketch.centre.length() > 0.6 * radii * sketch.radius) return;
    shift(adjustment, Position{0, radii * sketch.radius} - sketch.centre, sketch.radius);
}

Outcome change_symmetry(const Cross& cross, const Edit& edit) {
    Design& design = cross.child.design();
    Random& random = edit.random;
    if (find<Variable>(design, "CF::Tile")) return {};
    const bool had_one = find<Variable>(design, "CF::Symmetry") != nullptr;
    if (had_one && random.chance(0.35)) {
        remove_declaration(design, "CF::Symmetry");
        return "loses its symmetry";
    }
    const bool mirrors = random.chance(0.5);
    constexpr double orders[] = {1, 2, 3, 3, 4, 5, 5, 6, 6, 7, 8};
    const double order = std::max(random.pick(orders), mirrors ? 1.0 : 2.0);
    if (!had_one && !has_frame(design) && order > 1) {
        const double touching = 1 / std::sin(std::numbers::pi / order);
        move_out(*cross.child.start().adjustment, sketch_of(design),
                 touching * random.uniform(0.55, 0.85));
    }
    const Expression group{Name{mirrors ? "CF::Dihedral" : "CF::Cyclic"}};
    set_setting(design, "CF::Symmetry",
                order > 1 ? Expression{Tuple{{group, literal(order)}}}
                          : Expression{Tuple{
                                {{Adjustment{}}, {Adjustment{{make_term(TermKind::flip, 90)}}}}}});
    if (order == 1) return "the whole is mirrored";
    return fmt::format("the whole is repeated {} times around{}", order,
                       mirrors ? ", with mirrors" : "");
}

Outcome start_spiral(const Cross& cross, const Edit& edit) {
    Design& design = cross.child.design();
    const Names taken = names_in(design);
    if (has_frame(design) || taken.contains("Spiral") || taken.contains("CF::Symmetry")) return {};
    Random& random = edit.random;
    const bool is_sunflower = random.chance(0.4);
    const double angle = is_sunflower ? 137.5 : std::round(random.sign() * random.uniform(35, 65));
    const double size = is_sunflower ? random.uniform(0.92, 0.95) : random.uniform(0.86, 0.92);

    Call figure = *cross.child.start().call;
    move_out(figure.adjustment, sketch_of(design), random.uniform(1.6, 2.2));
    const Call next{
        "Spiral",
        {},
        {{make_term(TermKind::rotate, angle), make_term(TermKind::size, with_digits(size, 2))}}};
    start_anew(design, next.name, figure, {next});
    return "the whole is repeated along a spiral";
}

} // namespace

Outcome change_start(const Cross& cross, const Edit& edit) {
    if (!cross.child.edits_all()) return {};
    if (edit.settings.plain) return start_from_part(cross, edit);
    // A framed design is mostly a scene, with a way up.
    if (edit.intensity < 0.5 || (has_frame(cross.child.design()) && edit.random.chance(0.6)))
        return {};
    return try_moves({{change_symmetry, 3}, {start_spiral, 1}, {start_from_part, 0.7}}, cross,
                     edit);
}

} // namespace cultivar::cfdg
