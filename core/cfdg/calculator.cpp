#include "core/cfdg/calculator.hpp"
#include "core/cfdg/builtins.hpp"
#include "core/cfdg/symmetry.hpp"
#include "core/platform/cancel.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace cultivar::cfdg {
namespace {

// In steps of work, which each take a few nanoseconds.
constexpr std::uint64_t function_cost = 4, draw_cost = 12, change_cost = 8;
constexpr std::uint64_t check_interval = 100'000;
constexpr std::uint64_t cells_for_each_call = 256, most_listed = 500'000;

double element(const Instruction& instruction, const double* vector, double index) {
    const double at = std::trunc(index) + instruction.target;
    if (!(index > -1 && at < instruction.size))
        throw Fault{instruction.place, fmt::format("there is no element {} in a vector of {}; the "
                                                   "first is element 0",
                                                   at, instruction.size)};
    return vector[static_cast<std::size_t>(at)];
}

double natural(double number, double most, Place place) {
    if (is_natural(number, most)) return number;
    throw Fault{place, fmt::format("{} is not a natural number up to the limit of {}; raise that "
                                   "with CF::MaxNatural",
                                   number, most)};
}

} // namespace

Calculator::Calculator(Program& program, const Budget& budget, std::stop_token stop)
    : program_(program), budget_(budget), stop_(std::move(stop)), stack_(64) {}

const Instruction* Calculator::run(const Instruction* at, Key key) {
    for (;; ++at, ++work_) {
        const Instruction& now = *at;
        const double *a = cells(now.a), *b = cells(now.b);
        double* const result = stack_.data() + base_ + now.result;
        switch (now.opcode) {
        case Opcode::copy:
            std::copy_n(a, now.size, result);
            work_ += now.size / 16;
            break;
        case Opcode::add: *result = *a + *b; break;
        case Opcode::subtract: *result = *a - *b; break;
        case Opcode::multiply: *result = *a * *b; break;
        case Opcode::divide: *result = *a / *b; break;
        case Opcode::power: *result = std::pow(*a, *b), work_ += function_cost; break;
        case Opcode::less: *result = *a < *b; break;
        case Opcode::at_most: *result = *a <= *b; break;
        case Opcode::equal: *result = *a == *b; break;
        case Opcode::uniform:
            *result = *a + (*b - *a) * unit_interval(scramble(key + now.slot));
            ++draws_;
            break;
        case Opcode::builtin: *result = builtin(now, key); break;
        case Opcode::element: *result = element(now, a, *b); break;
        case Opcode::natural:
            *result = natural(*a, program_.settings.most_natural, now.place);
            break;
        case Opcode::make_shape: *result = program_.make_shape(now.target, a, now.size); break;
        case Opcode::make_change:
            store_change(term_change(static_cast<TermKind>(now.variant), {a, now.size}), result);
            work_ += change_cost;
            break;
        case Opcode::compose:
            store_change(followed_by(load_change(a), load_change(b)), result);
            work_ += change_cost;
            break;
        case Opcode::call_function: at = call_function(now, key); break;
        case Opcode::give: at = give(now, key); break;
        case Opcode::jump: at += now.target, spend(2 * std::max(-now.target, 0)); break;
        case Opcode::jump_unless: at += *a == 0 ? now.target : 0; break;
        case Opcode::jump_within: at += *a >= b[0] && *a <= b[1] ? now.target : 0; break;
        case Opcode::jump_when_done: at += is_done(a) ? now.target : 0; break;
        case Opcode::skip:
            at += *a > 0 ? static_cast<int>(std::min<double>(*a, now.size - 1)) : 0;
            break;
        case Opcode::open_list: open_list(now); break;
        case Opcode::next_in_list: at += next_in_list(result) ? 0 : now.target; break;
        default: return at;
        }
    }
}

void Calculator::check_work() {
    if (work_ > budget_.work) throw Overrun{&Budget::work};
    throw_if_stopped(stop_);
    next_check_ = std::min(work_ + check_interval, budget_.work);
}

void Calculator::grow_stack(std::size_t frame_size) {
    if (base_ > std::max<std::uint64_t>(budget_.recursion * cells_for_each_call, 1 << 22))
        throw Overrun{&Budget::recursion};
    stack_.resize(base_ + frame_size);
}

double Calculator::builtin(const Instruction& instruction, Key key) {
    const Builtin& function = builtins()[instruction.target];
    const bool is_random = instruction.slot != 0;
    draws_ += is_random;
    work_ += (is_random ? draw_cost : function_cost) + instruction.size / 4;
    return function.function({arguments(instruction), scramble(key + instruction.slot),
                              instruction.variant, program_.settings.most_natural});
}

// Each of these two returns the instruction before the one to run next.
const Instruction* Calculator::call_function(const Instruction& call, Key& key) {
    if (callers_.size() >= budget_.recursion) throw Overrun{&Budget::recursion};
    spend(function_cost + call.size / 16);
    const Routine& routine = program_.routines[call.target];
    callers_.push_back({&call, base_, key});
    const std::size_t outer = std::exchange(base_, top_);
    enter(routine, 0, 0);
    std::copy_n(call.a.is_constant ? cells(call.a) : stack_.data() + outer + call.a.index,
                call.size, stack_.data() + base_ + 1);
    key = scramble(key + call.slot);
    return routine.code.data(); // a function begins with an instruction that is not run
}

const Instruction* Calculator::give(const Instruction& instruction, Key& key) {
    const Caller caller = callers_.back();
    callers_.pop_back();
    std::copy_n(cells(instruction.a), instruction.size, &stack_[caller.base + caller.call->result]);
    top_ = std::exchange(base_, caller.base);
    key = caller.key;
    return caller.call;
}

void Calculator::open_list(const Instruction& instruction) {
    lists_.push_back(expand_list(program_.list_kinds[instruction.target], cells(instruction.a),
                                 program_.settings.tile, instruction.place));
    std::ranges::reverse(lists_.back());
    std::size_t held = 0;
    for (const std::vector<Change>& list : lists_) held += list.capacity();
    if (held > most_listed)
        throw Fault{instruction.place,
                    "these lists within each other are over the limit on copies"};
    const std::size_t items = program_.list_kinds[instruction.target].size();
    spend((2 * change_cost + items) * lists_.back().size() + change_cost * items);
}

bool Calculator::next_in_list(double* result) {
    std::vector<Change>& list = lists_.back();
    if (list.empty()) {
        lists_.pop_back();
        return false;
    }
    store_change(list.back(), result);
    list.pop_back();
    return true;
}

} // namespace cultivar::cfdg
