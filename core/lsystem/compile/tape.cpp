#include "core/lsystem/compile/tape.hpp"

#include <algorithm>

namespace cultivar {

Register Tape::input() {
    registers_.push_back(0);
    constant_.push_back(false);
    return static_cast<Register>(registers_.size() - 1);
}

Register Tape::constant(double value) {
    const Register index = input();
    registers_[index] = value;
    constant_[index] = true;
    return index;
}

Register Tape::append(Instruction instruction) {
    instruction.result = input();
    if (instruction.opcode != Opcode::random &&
        std::ranges::all_of(instruction.operands, [&](Register r) { return is_constant(r); })) {
        run({&instruction, 1}, registers_.data(), 0);
        constant_[instruction.result] = true;
    } else {
        instructions_.push_back(instruction);
    }
    return instruction.result;
}

} // namespace cultivar
