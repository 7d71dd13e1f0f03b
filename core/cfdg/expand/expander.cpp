#include "core/cfdg/expand/expander.hpp"

#include "core/cfdg/expand/radii.hpp"

#include <fmt/core.h>

namespace cultivar::cfdg {
namespace {

constexpr std::uint64_t rule_cost = 1, instruction_cost = 2; // in steps of work

// The memory for unfinished shapes is in proportion to the budget's shapes, but never less than
// what this many take.
constexpr std::uint64_t least_waiting = 100'000;
constexpr std::uint64_t cells_for_each_shape = 8;

std::size_t choose(const CompiledShape& shape, Key key) {
    const std::vector<double>& thresholds = shape.thresholds;
    if (thresholds.empty()) return 0;
    const double draw = unit_interval(key);
    if (thresholds.size() > 16)
        return std::ranges::upper_bound(thresholds, draw) - thresholds.begin();
    // Counting has no branch to mispredict.
    return std::ranges::count_if(thresholds, [&](double threshold) { return draw >= threshold; });
}

// Steps and sizes are the usual terms, and need no whole product.
void move(Affine& transform, TermKind kind, std::span<const double> arguments) {
    const double first = arguments[0];
    if (kind == TermKind::size) {
        transform.u = transform.u * first;
        transform.v = transform.v * (arguments.size() > 1 ? arguments[1] : first);
    } else if (kind == TermKind::x) {
        transform.origin = transform({first, arguments.size() > 1 ? arguments[1] : 0});
    } else if (kind == TermKind::y) {
        transform.origin = transform({0, first});
    } else {
        transform = transform * term_transform(kind, arguments);
    }
}

} // namespace

Expander::Expander(Program& program, const GrowOptions& options)
    : program_(program), calculator_(program, options.budget, options.stop),
      canvas_(program, options, calculator_),
      most_waiting_(std::max(options.budget.shapes, least_waiting)),
      // CF::MaxShapes counts shapes that are out of sight too.
      culls_(canvas_.can_miss() && std::isinf(program.settings.most_shapes)) {
    program.records.limit_to(most_waiting_ * cells_for_each_shape);
}

// Returns the state that is then on top: `base`, or one of `pushed_`.
inline State* Expander::obey(const Instruction& instruction, State* state, State& base) {
    const auto kind = static_cast<TermKind>(instruction.variant);
    switch (instruction.opcode) {
    case Opcode::push: return &(*(state == &base ? pushed_.data() : state + 1) = *state);
    case Opcode::pop: return state == pushed_.data() ? &base : state - 1;
    case Opcode::repeat:
        adjust(*state, program_.changes[instruction.change], program_.records);
        [[fallthrough]];
    case Opcode::rekey: state->key = scramble(state->key + instruction.slot); break;
    case Opcode::adjust:
        adjust(*state, program_.changes[instruction.change], program_.records);
        break;
    case Opcode::adjust_by:
        adjust(*state, load_change(calculator_.cells(instruction.a)), program_.records);
        break;
    case Opcode::adjust_term:
        adjust(*state, kind, calculator_.arguments(instruction), program_.records);
        break;
    default: move(state->transform, kind, calculator_.arguments(instruction));
    }
    return state;
}

[[gnu::always_inline]] inline void Expander::place(const Instruction& instruction,
                                                   const State& parent, double parent_area) {
    const bool has_handle = instruction.opcode == Opcode::place_handle;
    const Handle handle =
        has_handle ? static_cast<Handle>(*calculator_.cells(instruction.a)) : instruction.target;
    const CompiledShape& shape = program_.shapes[program_.shape_of(handle)];
    const Change& change = program_.changes[instruction.change];
    const bool has_rules = shape.form >= Form::rules;
    // Most calls of most designs end here.
    const double estimate = parent_area * change.transform.area();
    if (has_rules && estimate < canvas_.least_area() && !agenda_.is_exact()) return;

    State& child = agenda_.draft();
    const Affine transform = child.transform = parent.transform * change.transform;
    inherit(parent, change, child, program_.records);
    if (never_exists(child, program_.records)) return;
    if (shape.form <= Form::triangle)
        return canvas_.draw(shape.form, child, parent.key + instruction.slot);

    const double area = transform.area();
    if (has_rules && !(area >= canvas_.least_area() && area < most_queued_area) &&
        !rescues(area, instruction))
        return;
    child.key = scramble(parent.key + instruction.slot);
    child.shape = has_handle ? handle
                             : program_.make_shape(handle, calculator_.cells(instruction.a),
                                                   instruction.size);
    if (shape.form != Form::rules) [[unlikely]]
        return place_other(shape, child, instruction);
    if (agenda_.size() >= most_waiting_) throw Overrun{&Budget::shapes};
    agenda_.push(area);
}

inline void Expander::run(const Routine& routine, State& base) {
    State* state = &base;
    double area = base.transform.area();
    for (const Instruction* at = routine.code.data();; ++at) {
        if (at->opcode < Opcode::push) at = calculator_.run(at, state->key);
        if (at->opcode == Opcode::place || at->opcode == Opcode::place_handle) [[likely]] {
            place(*at, *state, area);
        } else if (at->opcode == Opcode::end) {
            return;
        } else {
            state = obey(*at, state, base);
            area = state->transform.area();
            if (at->opcode != Opcode::repeat) continue;
            if (Notebook* notebook = canvas_.notebook()) [[unlikely]]
                notebook->follow_turn(*state);
            at += calculator_.repeat(*at);
        }
    }
}

// Deals with a shape whose area is out of the usual range, and says whether to go on with it.
bool Expander::rescues(double area, const Instruction& instruction) {
    if (area < most_queued_area) [[likely]] {
        // The start is expanded even in a thumbnail of a design whose frame is vast.
        if (is_starting_ && area >= least_queued_area) return true;
        agenda_.pass_over(area);
    } else if (std::isnan(area)) {
        canvas_.skip_non_finite();
    } else {
        throw Fault{instruction.place, "this shape has grown past the limit on size; a rule "
                                       "that calls itself must shrink or stop"};
    }
    return false;
}

[[gnu::noinline]] void Expander::place_other(const CompiledShape& shape, const State& state,
                                             const Instruction& instruction) {
    if (shape.form == Form::path) return canvas_.draw_path(state);
    if (shape.form == Form::fill) return canvas_.fill(state);
    throw Fault{instruction.place, fmt::format("there is no rule for '{}'", shape.name)};
}

// In the exact heap, every shape has a say in the order of the others.
bool Expander::is_out_of_sight(const State& state) {
    if (agenda_.is_exact()) return false;
    if (radii_.empty()) radii_ = radii_of(program_);
    return canvas_.misses(state.transform, radii_[program_.shape_of(state.shape)]);
}

void Expander::place_start(std::uint64_t seed) {
    State origin{.key = scramble(seed)};
    const Routine& start = program_.routines[*program_.start];
    calculator_.enter(start, 0, 0);
    is_starting_ = true;
    run(start, origin);
    is_starting_ = false;
}

bool Expander::expand(std::uint64_t enough_work, std::size_t enough_waiting) {
    const double most = std::min(program_.settings.most_shapes, 0x1p62);
    const auto most_shapes = static_cast<std::uint64_t>(std::ceil(most));
    while (agenda_.size() > 0 &&
           std::max<std::uint64_t>(canvas_.drawn(), agenda_.size()) < most_shapes) {
        if (work() >= enough_work && agenda_.size() >= enough_waiting && !agenda_.is_exact())
            [[unlikely]]
            return true;
        State& state = agenda_.pop();
        if (culls_ && is_out_of_sight(state)) continue;
        canvas_.reach_rank(agenda_.rank());
        const CompiledShape& shape = program_.shapes[program_.shape_of(state.shape)];
        const Routine& rule = program_.routines[shape.first_routine + choose(shape, state.key)];
        if (rule.frame_size > 1) calculator_.enter(rule, state.shape, shape.argument_cells);
        calculator_.spend(rule_cost + instruction_cost * rule.code.size() +
                          shape.argument_cells / 4);
        if (Notebook* notebook = canvas_.notebook()) [[unlikely]]
            notebook->enter(rule, state);
        run(rule, state);
    }
    agenda_ = {}; // its memory
    return false;
}

std::vector<State> Expander::give_up_waiting() {
    std::vector<State> waiting;
    waiting.reserve(agenda_.size());
    while (agenda_.size() > 0) waiting.push_back(agenda_.pop());
    return waiting;
}

void Expander::take_on(const State& state) {
    agenda_.queue(state);
}

} // namespace cultivar::cfdg
