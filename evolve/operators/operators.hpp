// The genetic operators of all languages, as the help, the settings and the lineage name them.
#pragma once

#include "evolve/settings/settings.hpp"

#include <span>
#include <string_view>

namespace cultivar {

struct OperatorInfo {
    std::string_view name;
    std::string_view summary;   // one plain sentence
    double weight = 1;          // how often it is chosen, relative to the others
    Focus changes = Focus::all; // `all` if it can keep to either shape or colour when asked
    bool crosses = false;       // whether it needs a second parent
    bool bold = false;          // whether it is chosen less when subtle, and more when wild
};

// The operators on expressions, which every language has.
inline constexpr OperatorInfo variation_operator{
    "variation", "Changes a number or an arithmetic operator.", 5, Focus::shape};
inline constexpr OperatorInfo creative_operator{
    "creative", "Replaces part of a formula with a new random one.", 0.7, Focus::shape, false,
    true};
inline constexpr OperatorInfo colour_operator{
    "colour", "Shifts one colour, the background or the whole palette.", 2.5, Focus::colour};
inline constexpr OperatorInfo palette_crossover_operator{
    "palette-crossover", "Paints one parent in the other's colours.", 1, Focus::colour, true};
inline constexpr OperatorInfo trait_crossover_operator{
    "trait-crossover", "Mixes the numbers and rules in which two relatives differ.", 3, Focus::all,
    true};

// It changes the header, not the grammar, so it needs nothing from a language.
inline constexpr OperatorInfo reseed_operator{
    "reseed", "Draws another member of a random grammar's family.", 0.8, Focus::shape, false, true};

// An operator that several languages share is listed once.
std::span<const OperatorInfo> operators();

// Its weight under these settings: zero if they rule it out.
double weight_of(const OperatorInfo& info, const Settings& settings);

} // namespace cultivar
