#include "app/ui/model/session/head_start.hpp"

namespace cultivar::ui {
namespace {

bool is_same(const Breeding& a, const Breeding& b) {
    return a.key == b.key && a.settings == b.settings && a.cells == b.cells &&
           a.earlier == b.earlier && a.ancestors == b.ancestors && !a.goal && !b.goal;
}

} // namespace

HeadStart::HeadStart(Workers& worker, Breeding breeding)
    : state_(std::make_shared<State>(State{std::move(breeding)})) {
    const Work work = [state = state_](const std::stop_token& stop) {
        state->cells = next_generation(state->breeding, stop);
        return [state] { state->ready = true; };
    };
    job_ = worker.start(work, [](const Diagnostic&) {}); // it will fail again, when asked for
}

std::span<const Cell> HeadStart::cells() const {
    return state_->ready ? std::span<const Cell>(state_->cells) : std::span<const Cell>();
}

HeadStart::Bred HeadStart::claim(std::optional<HeadStart>& head_start, Breeding breeding) {
    if (head_start && !is_same(head_start->state_->breeding, breeding)) head_start.reset();
    const std::shared_ptr<const State> state =
        head_start ? head_start->state_ : std::make_shared<State>(State{std::move(breeding)});
    return [state](const std::stop_token& stop) {
        return state->cells.empty() ? next_generation(state->breeding, stop) : state->cells;
    };
}

} // namespace cultivar::ui
