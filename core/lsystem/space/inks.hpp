// The colours of what `Turtle3D` draws without being given one.
#pragma once

#include "core/lsystem/turtle/settings.hpp"

#include <cmath>

namespace cultivar::lsystem {

// `share` of the way from one colour to the other.
inline Colour mixed(Colour from, Colour to, float share) {
    const auto channel = [&](float a, float b) {
        return static_cast<std::uint16_t>(std::lrint(a + (b - a) * share));
    };
    return {channel(from.r, to.r), channel(from.g, to.g), channel(from.b, to.b),
            channel(from.a, to.a)};
}

// From the default palette of a VGA card, but none except pen 0 is too dark to be seen on black.
Colour fractint_pen(int index);

// Pens are taken in turn, round and round. By depth or path, the colours are the stops of a
// gradient from 0 to `last_tone`.
class Inks {
public:
    Inks(const TurtleSettings& settings, Colouring colouring, float last_tone);

    Colour at(float tone) const;

private:
    std::vector<Colour> colours_;
    bool blends_;
    float last_tone_;
};

} // namespace cultivar::lsystem
