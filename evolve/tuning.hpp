// The numbers that shape breeding and that no setting names, each with its reason.
#pragma once

#include <array>
#include <cstddef>

namespace cultivar {

struct Interval {
    double least = 0, most = 0;
};

struct Tuning {
    // Plan

    // Shares of the children at strengths 0, 0.5 and 1. The rest are refinements.
    std::array<double, 3> new_form_share{0.04, 0.74, 0.92};
    std::array<double, 3> new_colours_share{0.04, 0.13, 0.08};
    // Of the new forms of a parent that has a mate, and of those.
    double hybrid_share = 0.8, graft_share = 0.42;
    double kin_crossing = 0.22; // a relative as a mate, beside a stranger
    // Of the new forms of a parent that has none. An arrangement is so unlike any mutation that it
    // would win every cell in which it could compete.
    double arrangement_share = 0.24;
    // Of the strength, in half of the generations that are bred toward a goal.
    double step_share = 0.7;

    // Propose

    std::size_t seeds = 1'000'000; // few enough digits to read out
    // A number has to move this far, up or down, before the picture reads as another.
    Interval jump{1.3, 2.5};
    // From the founder's value. Its author chose that well, and a random walk would leave it for
    // good.
    double most_drift = 2.5;
    // An author names the numbers that matter, and spells out those that close a figure.
    double named_weight = 5, formula_weight = 0.4, closing_weight = 0.1;
    // A few degrees off a regular angle, spokes bend into spiral arms.
    Interval near_miss{0.6, 3};
    // Of a symmetry or a ring. Beyond eight, copies blur into a plain disc, and four hooked arms
    // can make a swastika.
    std::array<int, 7> folds{2, 3, 5, 5, 6, 6, 8};
    // What new parts are like: far enough from their parent to be seen, and near enough to belong.
    Interval branch_angle{30, 80}, fan_angle{14, 38}, twist{6, 30};
    Interval part_size{0.45, 0.8};    // against the part that it comes from
    Interval spiral_step{0.87, 0.95}; // of each copy against the one before
    Interval zoom{1.4, 2.1};          // of a close-up
    Interval breadth{0.4, 1};         // of a bead or a leaf, against its length
    // A curve of this many steps across shows both its outline and its path in a cell of the grid.
    Interval curve_extent{24, 60};
    // Of a recursion's shrinking, the share that new branches may undo without a runaway.
    Interval spare_ink{0.35, 0.75};
    // That a change of structure comes with a jump in the numbers.
    double extra_jump_chance = 0.35;
    // That a new form gets a new palette too, if its form alone shows whose child it is, and the
    // quality that it may lose by that.
    double repaint_chance = 0.7, repaint_loss = 0.7;
    // That a new palette has a ground of full colour, and not a dark or a pale one.
    double coloured_ground_chance = 0.2;
    // How far a new palette's lightness is drawn back to the picture's own, so that its form reads.
    double kept_lightness = 0.6;
    // How far a ground may be from its scheme's darkest or palest colour, toward the next.
    Interval ground_tint{0, 0.6};
    // In Oklab: an ink of less contrast is lost as a thin line, and one of more chroma glares.
    double least_ink_contrast = 0.22, most_chroma = 0.17;

    // Parts

    // A motif with less detail or ink than this is the worse for it, as is one that costs more.
    double motif_detail = 0.09, motif_ink = 0.03, motif_cost = 6;
    double slab_share = 0.85; // of its own box: a motif that covers more is a rectangle
    // A parent is known best by its whole figure, and a scene by its subject.
    double whole_weight = 1.8, scene_weight = 0.3;
    double telling_share = 0.65; // of its grammar's lines: a part with fewer is a mere detail
    double telling_size = 0.12;  // against the whole: and so is a smaller one
    double least_worth = 0.45;   // of a motif that is used, beside its picture's best
    // A picture this many times as long as its founder is taken to be made of others.
    double composite_growth = 1.6;
    // Of a grafted part: its size against its host's, large enough to know it in a cell of the
    // grid, and the distance between copies, in their sizes.
    Interval guest_size{0.2, 0.34}, guest_spacing{0.85, 1.3};
    Interval guest_blend{0.1, 0.5}; // of its hues toward its host's
    // Of lightness, between the ground and the inks of a solid part. One in fine lines needs more,
    // since they blend with the ground when it is small.
    Interval motif_contrast{0.27, 0.6};
    double motif_curve_extent = 9; // in lines: a curve must be coarse to read as a part
    // That an arrangement or an invention takes a designed scheme, and not its own colours.
    double new_scheme_chance = 0.3;
    // Of a hybrid's ink: with less a parent does not show, and more than a fair share is no better.
    double least_share = 0.08, fair_share = 0.3;
    std::size_t layout_copies = 6; // of a guest, from which their layout shows whose they replace
    double invented_arrangements = 0.12; // the share of inventions

    // Evaluate

    // Work, in the units of cost.hpp: for each cell, and for one picture that is no costlier than
    // its mother's. A click then takes about as long whatever is being bred.
    double allowance = 44, most_cost = 11;
    int usual_rounds = 11, most_rounds = 14;
    // A sound child keeps these shares of the best of its line, or of plenty if that is less.
    double kept_contrast = 0.5, kept_detail = 0.4, kept_fill = 0.5;
    double plenty_of_contrast = 0.3, plenty_of_detail = 0.27, plenty_of_fill = 0.45;
    // Of its line's detail, fill and coverage: below this share a child's quality falls steeply.
    double free_share = 0.74;
    double plain_order = 0.7; // from which anyone would call a picture symmetric
    // Of a picture with its quarter turn, and by how much that is above its match with a mirror.
    double pinwheel_match = 0.85, pinwheel_handedness = 0.2;
    // Of the picture: less ink is a blank, and more in one flat colour is a blot.
    double least_coverage = 0.02, most_flat = 0.3;
    // A source may be this many times as long as its founder's, and this many lines more.
    double most_growth = 2, spare_lines = 25;
    double arrangement_lines = 45; // and a hybrid or an arrangement this many more again

    // Select

    // Distances in form and in colour. Twins are near in both.
    double twin_form = 0.21, twin_colour = 0.15;
    double refined_form = 0.28, new_form = 0.5, new_colours = 0.4;
    // What counts in a candidate's merit, beside 1 for being wholly new.
    double soundness_weight = 0.42, kinship_weight = 0.7, repeat_weight = 0.4;
    double free_loss = 0.4; // of quality, which any real change may cost
    // Of taking a cell that was planned for another kind of child, by the kind that takes it.
    std::array<double, 6> stand_in_costs{0.3, 1, 0.4, 0.8, 1.2, 1.9};
    double hybrid_preference = 0.7; // and this more, if a cell for two lacks its planned father
    double taste_weight = 0.12, goal_weight = 4; // for each standard deviation of liking
};

inline constexpr Tuning tuning;

} // namespace cultivar
