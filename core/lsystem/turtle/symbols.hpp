// The symbols that the turtles obey. `Turtle3D` knows all of `Turtle2D`'s, and more.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace cultivar::lsystem {

enum class Action : std::uint8_t {
    none,
    draw,
    move,
    left,
    right,
    save,
    restore,
    disc,
    open_polygon,
    vertex,
    close_polygon,

    // Turtle3D only.
    pitch_down,
    pitch_up,
    roll_left,
    roll_right,
    reverse,
    level,
    wander,
    flip,
    swap_headings,
    scale,
    narrow,
    take_colour,
    shift_colour,

    place, // one of the script's parts
};

// What a number means, which breeding and the Studio need to know in order to change it sensibly.
enum class Meaning : std::uint8_t { none, length, width, angle, colour, factor, amount };

struct TurtleSymbol {
    std::string_view symbol;
    std::string_view sign; // in a recipe
    Action action;
    std::array<Meaning, 3> arguments;
};

std::span<const TurtleSymbol> turtle_symbols();

// Null if that turtle ignores it.
const TurtleSymbol* turtle_symbol(std::string_view symbol, bool spatial = false);

} // namespace cultivar::lsystem
