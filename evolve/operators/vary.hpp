// Random changes to one number or one colour, for the operators of every language.
#pragma once

#include "core/scene/colour.hpp"
#include "evolve/operators/breeder.hpp"

namespace cultivar {

// What a number is for, which decides how it may change.
enum class Quantity {
    amount, // keeps its sign
    angle,  // can pass through zero, and wraps
    count,  // stays whole
    ratio,  // is applied again and again, so it stays on its side of 1
};

// A different number, with no more digits than the change needs.
double varied(double value, Quantity quantity, const Edit& edit);

double with_digits(double value, int significant_digits);

// "angle 60 → 71"
std::string change_sentence(std::string_view subject, double before, double after);

// "petal count" for "petalCount" or "_petal_count".
std::string in_words(std::string_view identifier);

struct Paint {
    Hsv hsv;
    double alpha = 1;
};

// One draw of the changes that the settings allow.
struct ColourShift {
    double hue = 0;                              // degrees to add
    double saturation = 1, value = 1, alpha = 1; // factors
    bool keeps_lightness = false;                // as the hue turns
};

ColourShift random_shift(const Edit& edit);
Paint shifted(Paint paint, const ColourShift& shift);

Paint shifted_ground(Paint ground, const ColourShift& shift);

bool is_neutral(const Paint& paint);
bool is_paper(const Paint& paint);

// A colour for a black, white or grey, of about its lightness.
Paint tinted(Paint neutral, Random& random);

// A ground that sets off these inks, of which there is at least one.
Paint ground_for(std::span<const Paint> inks, Random& random);

// "dark blue → teal", or "blue shifted" if both have one name.
std::string colour_sentence(const Paint& before, const Paint& after);

// "palette turned by 60°"
std::string palette_sentence(const ColourShift& shift);

} // namespace cultivar
