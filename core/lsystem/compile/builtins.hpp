// The functions and constants of L-system expressions, and colours as the numbers that they are.
#pragma once

#include "core/lsystem/compile/tape.hpp"
#include "core/scene/colour.hpp"

#include <algorithm>
#include <optional>
#include <string_view>

namespace cultivar::lsystem {

// What a rule can know of the module that it rewrites.
enum class Fact : std::uint8_t {
    step,        // the first is 1
    ordinal,     // among the word's modules of its symbol, from 1
    serial,      // the same, counted over all steps so far
    rank,        // the ordinal of its nearest ancestor whose rule read `ordinal`
    ahead,       // modules of its symbol that directly follow it
    age,         // 1 at birth
    depth,       // of branches around it
    distance,    // modules between it and the root
    density,     // modules in its branch, without those of side branches
    homogeneity, // the share of those that the commonest symbol has
    x,
    y,
    z,
    heading, // degrees to the left of up
    index,   // which pass of the nearest `repeat` this is, from 1
};
inline constexpr std::size_t fact_count = static_cast<std::size_t>(Fact::index) + 1;

struct FactSet {
    std::uint32_t bits = 0;

    void add(Fact fact) { bits |= 1U << static_cast<unsigned>(fact); }
    bool has(Fact fact) const { return bits >> static_cast<unsigned>(fact) & 1; }
    bool has_any(std::initializer_list<Fact> facts) const {
        return std::ranges::any_of(facts, [&](Fact fact) { return has(fact); });
    }
    bool needs_turtle() const { return has_any({Fact::x, Fact::y, Fact::z, Fact::heading}); }
};

struct Builtin {
    std::string_view name;
    std::string_view parameters; // for messages
    std::size_t least_arguments = 0, most_arguments = 0;
    TapeFunction function = nullptr; // null for `__random` and facts; missing arguments are zero
    bool gives_colour = false;
    std::optional<Fact> fact;
};

std::span<const Builtin> builtins();
const Builtin* builtin_named(std::string_view name); // null if there is none

std::optional<double> constant_named(std::string_view name);

// A colour is RGBA packed into 32 bits and divided by 2³² − 1.
Colour unpack_colour(double number);

// The variable that colours the canvas, if a grammar sets it outside its systems.
inline constexpr std::string_view background_variable = "__background";

} // namespace cultivar::lsystem
