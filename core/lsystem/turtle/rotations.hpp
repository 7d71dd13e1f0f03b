// A grammar turns by a few angles many times, so their sines and cosines are remembered.
#pragma once

#include "core/random.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <numbers>

namespace cultivar::lsystem {

struct Rotation {
    double cos = 1, sin = 0;
};

class Rotations {
public:
    Rotation by(double degrees) {
        Entry& entry = entries_[scramble(std::bit_cast<Key>(degrees)) % entries_.size()];
        if (entry.degrees != degrees) {
            const double radians = std::remainder(degrees, 360.0) * (std::numbers::pi / 180);
            entry = {degrees, {std::cos(radians), std::sin(radians)}};
        }
        return entry.rotation;
    }

private:
    struct Entry {
        double degrees = 0;
        Rotation rotation;
    };
    std::array<Entry, 64> entries_;
};

} // namespace cultivar::lsystem
