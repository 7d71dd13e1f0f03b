// A compiled design. Each rule, path and function is a flat list of instructions over a frame of
// cells, and whatever does not vary from shape to shape has already been worked out.
#pragma once

#include "core/cfdg/change.hpp"
#include "core/cfdg/records.hpp"
#include "core/random.hpp"

#include <algorithm>
#include <cstring>

namespace cultivar::cfdg {

// What cells hold. A number, a flag or a shape takes one, a vector several, and an adjustment
// `change_cells`. A shape is a Handle: its index in Program::shapes if it has no parameters, else
// a record of that index and the arguments.
enum class Kind : std::uint8_t { number, flag, adjustment, shape };

inline constexpr std::uint32_t change_cells = sizeof(Change) / sizeof(double);

inline Change load_change(const double* cells) {
    Change change;
    std::memcpy(static_cast<void*>(&change), cells, sizeof change);
    return change;
}

inline void store_change(const Change& change, double* cells) {
    std::memcpy(cells, &change, sizeof change);
}

// The first of some cells, in the frame or among the program's constants.
struct Operand {
    std::uint32_t index : 31 = 0;
    std::uint32_t is_constant : 1 = 1;

    Operand operator+(std::uint32_t cells) const { return {index + cells, is_constant}; }
};

// `size` counts the cells of `a`. A jump's `target` is counted from the next instruction.
enum class Opcode : std::uint8_t {
    // These are the Calculator's. Those up to `call_function` set `result`.
    copy,
    add,
    subtract,
    multiply,
    divide,
    power,
    less,
    at_most,
    equal,
    uniform,       // a random number between a and b
    builtin,       // number `variant` of the result of builtins()[target] on a
    element,       // a[b + target]
    natural,       // a, which must be natural
    make_shape,    // shapes[target] with the arguments a
    make_change,   // the term of kind `variant` with the arguments a
    compose,       // adjustment a, then b
    call_function, // routines[target] with the arguments a
    give,          // returns a from a function
    jump,
    jump_unless,    // a is not zero
    jump_within,    // if a lies from b[0] to b[1]
    jump_when_done, // a is a loop's index, end and step
    skip,           // a instructions, but fewer than `size`
    open_list,      // of adjustments: a holds items whose kinds are list_kinds[target]
    next_in_list,   // into `result`; or closes the list and jumps

    // These act on the state of the shape or path.
    push,
    push_for_pen, // in a path, what follows moves its points rather than its paint
    pop,
    rekey,
    repeat,       // adjusts, rekeys and steps the loop a; then jumps unless that is done
    adjust,       // by changes[change]
    adjust_by,    // adjustment a
    adjust_term,  // by the term of kind `variant` with the arguments a
    move,         // the same for a term that only moves in the plane
    place,        // shapes[target] with the arguments a, under changes[change]
    place_handle, // shape a under changes[change]
    step,         // path operation `variant`, with the numbers a and the flags `target`
    paint,        // fills, or if `variant` is 1 strokes with width a, under changes[change]
    end,
};

struct Instruction {
    Opcode opcode = Opcode::end;
    std::uint8_t variant = 0;
    std::uint16_t size = 0;
    std::uint32_t result = 0; // in the frame
    Operand a, b;
    std::int32_t target = 0;
    std::uint32_t change = 0;
    Key slot = 0; // which of its shape's random choices this is
    Place place;
};

// A frame begins with the shape's own handle, then the parameters.
struct Routine {
    std::vector<Instruction> code;
    std::uint32_t frame_size = 1;
    std::uint32_t offset = 0; // of a rule or a path in the source; 0 if it is imported
};

enum class Form : std::uint8_t { circle, square, triangle, fill, path, rules, undefined };

struct CompiledShape {
    Form form = Form::undefined;
    bool paints = false; // a path with a FILL or STROKE of its own
    std::uint32_t argument_cells = 0;
    std::uint32_t first_routine = 0;
    std::vector<double> thresholds; // rule i is taken by a draw below thresholds[i]; else the last
    std::string name;
    Place place; // where it is declared, or else first used
};

// In the design's own time.
struct Period {
    double begin = 0, end = 0;

    // One of `count` equal parts.
    Period slice(int index, int count) const {
        const double length = (end - begin) / count;
        return {begin + length * index, index + 1 == count ? end : begin + length * (index + 1)};
    }
};

// From the `CF::` settings.
struct Settings {
    Hsba background{0, 0, 1, 1};
    std::optional<Affine> size, tile;
    std::vector<Affine> symmetry;
    double minimum_size = 0.3; // pixels
    double fixed_border = 8;   // pixels
    double dynamic_border = 2; // each shape is given room for this times its size
    double most_natural = 1000;
    double most_shapes = HUGE_VAL;
    std::optional<Period> time;
    double frame = 0, frame_time = 0;
    bool in_colour = true;
    bool has_fine_alpha = false; // else it has 256 levels
};

struct Program {
    std::vector<CompiledShape> shapes;
    std::vector<Routine> routines;
    std::optional<std::uint32_t> start; // the routine that places the start shape
    std::vector<double> constants{0};
    std::vector<Change> changes{Change{}};
    std::vector<std::vector<Kind>> list_kinds;
    Records records; // running adds to them
    Settings settings;
    std::size_t most_pushes = 0; // that are open at once in a rule
    bool uses_z = false;
    bool uses_time = false;   // in an adjustment
    bool reads_clock = false; // with `frame` or `ftime`

    std::uint32_t shape_of(Handle handle) const {
        return handle < Records::first_handle ? handle
                                              : static_cast<std::uint32_t>(*records[handle]);
    }

    Handle make_shape(std::uint32_t shape, const double* arguments, std::size_t size) {
        if (size == 0) return shape;
        const Handle handle = records.add(size + 1);
        double* record = records[handle];
        record[0] = shape;
        std::copy_n(arguments, size, record + 1);
        return handle;
    }
};

} // namespace cultivar::cfdg
