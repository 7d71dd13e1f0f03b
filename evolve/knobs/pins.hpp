// A pinned knob is one that breeding leaves alone. Pins are listed in the source's header, so
// children inherit them and exports keep them.
#pragma once

#include "evolve/generation.hpp"

namespace cultivar {

inline constexpr std::string_view seed_pin = "seed"; // holds the random seed

// None if the header cannot be read.
std::vector<std::string> pins_of(std::string_view text);
bool is_pinned(std::string_view text, std::string_view key);
std::string with_pin(std::string_view text, std::string_view key, bool pinned);

// Gives a child its mother's pins and their values, and mends its account of what changed. False
// if it must be conceived again: a pinned knob has gone, or nothing else had changed.
bool restore_pins(const Genome& mother, Individual& child);

} // namespace cultivar
