#include "core/lsystem/turtle/symbols.hpp"

#include <algorithm>

namespace cultivar::lsystem {
namespace {

using enum Meaning;

constexpr TurtleSymbol symbol_table[] = {
    {"F", "F", Action::draw, {length, width, colour}},
    {"f", "f", Action::move, {length}},
    {"L", "+", Action::left, {angle}},
    {"R", "-", Action::right, {angle}},
    {"[", "[", Action::save, {}},
    {"]", "]", Action::restore, {}},
    {"C", "@", Action::disc, {width, colour}},
    {"PU", "{", Action::open_polygon, {colour, width, colour}},
    {"V", ".", Action::vertex, {}},
    {"PS", "}", Action::close_polygon, {}},
    {"Down", "&", Action::pitch_down, {angle}},
    {"Up", "^", Action::pitch_up, {angle}},
    {"RollLeft", "\\", Action::roll_left, {angle}},
    {"RollRight", "/", Action::roll_right, {angle}},
    {"Around", "|", Action::reverse, {}},
    {"Level", "$", Action::level, {}},
    {"Wander", "~", Action::wander, {angle}},
    {"Flip", "±", Action::flip, {}},
    {"Swap", "⇄", Action::swap_headings, {}},
    {"Scale", "\"", Action::scale, {factor, factor}},
    {"Width", "!", Action::narrow, {width}},
    {"Colour", "'", Action::take_colour, {}},
    {"ShiftColour", "`", Action::shift_colour, {}},
};

} // namespace

std::span<const TurtleSymbol> turtle_symbols() {
    return symbol_table;
}

const TurtleSymbol* turtle_symbol(std::string_view symbol, bool spatial) {
    const TurtleSymbol* found = std::ranges::find(symbol_table, symbol, &TurtleSymbol::symbol);
    return found != std::end(symbol_table) && (spatial || found->action <= Action::close_polygon)
               ? found
               : nullptr;
}

} // namespace cultivar::lsystem
