// The step of a Session that takes in what was made in the Studio.
#include "app/ui/model/session/session.hpp"

#include <algorithm>

namespace cultivar::ui {

void Session::add_edit(Edited edit) {
    const Work work = [this, edit = std::move(edit)](const std::stop_token& stop) {
        Diagnostics seen_in_the_studio;
        return [this, edit, made = make_seed(edit.source, seen_in_the_studio, stop)] {
            edit.then(place_edit(made, edit));
        };
    };
    enqueue({"Sending the edit", [work] { return Work(work); }});
}

Individual Session::place_edit(Individual child, const Edited& edit) {
    attempt(
        [&] {
            const Individual parent = run_->individual(edit.parent);
            if (!edit.is_parent(parent)) return;
            child.name = parent.name;
            child.parents = {parent.id};
            child.changes = {{.effect = Effect::edited, .operator_name = "edit"}};
            child.seed_lines = std::max(parent.seed_lines, folded_lines(child.genome));
        },
        [](const Diagnostic&) {}); // it has no parent in this run, so it is a seed

    const auto twin = [&] {
        return std::ranges::find(generation_.cells, child.genome,
                                 [](const Cell& cell) { return cell.individual.genome; });
    };
    if (twin() == generation_.cells.end()) {
        // Unrated, it would be the first to make way for the next edit.
        const Run::Rating rating{run_->add_seeds(generation_.id, {&child, 1}).at(0),
                                 favourite_fitness};
        run_->rate(generation_.id, {&rating, 1});
        show(*run_);
        notices_.tell("Your edit is in the grid, as a favourite.");
    } else {
        notices_.tell("That is in the grid already.");
    }
    set_focus(twin() - generation_.cells.begin());
    return generation_.cells[focus_].individual;
}

} // namespace cultivar::ui
