// The expression machine. Expressions are compiled to one flat tape of instructions over an array
// of registers; whatever depends only on constants is worked out while compiling.
#pragma once

#include "core/random.hpp"

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace cultivar {

struct Grid;

using Register = std::uint32_t;
using TapeFunction = double (*)(double, double, double, double);

enum class Opcode : std::uint32_t { add, subtract, multiply, divide, random, apply, look_up };

struct Instruction {
    Opcode opcode = Opcode::add;
    Register result = 0;
    std::array<Register, 4> operands{};
    TapeFunction function = nullptr; // for `apply`
    Key slot = 0;                    // for `random`: which draw from the run's key this is
    const Grid* grid = nullptr;      // for `look_up`
};

double look_up(const Grid& grid, double first, double second, double third);

inline void run(std::span<const Instruction> instructions, double* registers, Key key) {
    for (const Instruction& instruction : instructions) {
        const auto& in = instruction.operands;
        const double a = registers[in[0]], b = registers[in[1]];
        double& out = registers[instruction.result];
        switch (instruction.opcode) {
        case Opcode::add: out = a + b; break;
        case Opcode::subtract: out = a - b; break;
        case Opcode::multiply: out = a * b; break;
        case Opcode::divide: out = a / b; break;
        case Opcode::random: out = unit_interval(scramble(key + instruction.slot)); break;
        case Opcode::apply:
            out = instruction.function(a, b, registers[in[2]], registers[in[3]]);
            break;
        case Opcode::look_up: out = look_up(*instruction.grid, a, b, registers[in[2]]); break;
        }
    }
}

class Tape {
public:
    static constexpr Register zero = 0; // what an operand that is left out reads

    Tape() { constant(0); }

    Register constant(double value);
    Register input(); // one that the caller fills in before a run

    // Returns the register that will hold the result.
    Register append(Instruction instruction);

    bool is_constant(Register index) const { return constant_[index]; }
    const std::vector<Instruction>& instructions() const { return instructions_; }
    const std::vector<double>& initial_registers() const { return registers_; }

private:
    std::vector<Instruction> instructions_;
    std::vector<double> registers_;
    std::vector<bool> constant_;
};

} // namespace cultivar
