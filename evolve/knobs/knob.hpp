// The numbers and colours of a grammar that can be adjusted by hand, or pinned. They are found in
// the text and not in the syntax tree, so that turning one changes its literal and nothing else,
// and so that they are still there while the text is broken.
#pragma once

#include "core/text/text_range.hpp"
#include "evolve/operators/vary.hpp"

#include <span>
#include <string>
#include <vector>

namespace cultivar {

// What a number stands for, as far as that can be told.
enum class Role { amount, angle, skew, hue, share, signed_share, byte, count, steps, position };

enum class Spelling {
    plain,       // -5
    subtraction, // 0 - 5, for L2JS has no unary minus
    magnitude,   // part of a formula, which must not gain a sign
    hex_colour,  // #rrggbbaa as one whole number
};

struct Literal {
    TextRange range;
    double value = 0;
    Spelling spelling = Spelling::plain;
    std::string_view lead; // if the range is empty, what must be written before the number
};

// What the literals of a knob mean.
enum class KnobModel {
    number,
    hsv,        // hue, saturation, value, and alpha to 255
    rgb,        // to 255, and perhaps alpha
    hex,        // one literal
    from_black, // CFDG's hue, saturation, brightness and alpha, as changes to a colour
    from_white,
};

// A slider's range.
struct Travel {
    double least = 0, most = 1, step = 0.01;
    std::string_view unit;
};

struct Knob {
    std::string key;       // what a pin calls it: "Tree.spread"
    std::string label;     // "Spread"
    std::string group;     // "Tree"
    std::string note;      // the author's comment on it
    bool is_named = false; // a variable or a setting, and not a number somewhere in a rule
    KnobModel model = KnobModel::number;
    Role role = Role::amount;
    std::optional<Travel> travel; // where its language says more than its role can
    std::vector<Literal> literals;
    TextRange range; // where it stands; a colour's literals may be variables, which stand elsewhere
    int namesakes = 1; // how many are told apart only by their order, itself among them

    double value() const { return literals.front().value; }
};

// In the order of the text. Any text will do.
std::vector<Knob> knobs_of(std::string_view text, const Language& language);

const Knob* knob_with_key(std::span<const Knob> knobs, std::string_view key);

// One value for each literal. Those that stay the same keep their spelling.
std::string with_values(std::string_view text, const Knob& knob, std::span<const double> values);

Paint paint_of(const Knob& knob);
bool has_alpha(const Knob& knob);
std::string with_paint(std::string_view text, const Knob& knob, Paint paint);

// `#rrggbb`, or `#rrggbbaa` if it is not opaque.
std::string hex_of(Paint paint);
Paint paint_of(Colour colour);

// In a few hundred round steps.
Travel travel_between(double least, double most);

// It always takes in the knob's value.
Travel travel_of(const Knob& knob);

} // namespace cultivar
