// Shapes under a pixel across, which are most of a detailed picture. They are found a vector at a
// time and reduced to all that shows of them: their ink, and its shares among two by two pixels.
#pragma once

#include "core/scene/scene.hpp"
#include "render/cpu/instruction_set.hpp"

#include <span>

namespace cultivar {

struct Speck {
    static constexpr float whole_share = 1 << 15;

    std::uint16_t x, y;                     // the top left of its pixels
    std::uint16_t right_share, lower_share; // of the ink
    float ink;                              // area times opacity
    std::uint16_t colour[3];
    std::uint16_t index; // in its batch, which orders it among the larger shapes
};

// What `find_specks` makes of a few shapes, in the order of the shapes.
struct SpeckGroup {
    static constexpr std::size_t size = 64;
    static constexpr std::int32_t no_speck = -1;

    alignas(64) std::int32_t places[size]; // x, and y in the upper half; or `no_speck`
    alignas(64) std::int32_t shares[size]; // right, and lower in the upper half
    alignas(64) float inks[size];
};

// Takes up to a group of shapes. Those that are paths, have a blend mode or cross the
// picture's top or left side are never specks.
void find_specks(std::span<const Shape> shapes, const View& view, InstructionSet set,
                 SpeckGroup& out);

} // namespace cultivar
