// What finds the knobs of each language, and the little that they share. Keys need not be unique
// yet.
#pragma once

#include "core/lexemes.hpp"
#include "evolve/knobs/knob.hpp"

#include <optional>

namespace cultivar {

// A text's lexemes without its comments. Any index may be asked for.
class Lexemes {
public:
    Lexemes(std::string_view text, const Language& language);

    std::size_t size() const { return lexemes_.size(); }
    std::string_view operator[](std::size_t i) const { return range(i).of(text_); }
    bool is(std::size_t i, LexemeKind kind) const { return i < size() && lexemes_[i].kind == kind; }
    bool is_word(std::size_t i) const;
    bool starts_line(std::size_t i) const;

    // Empty, at the end of the text, if there is no such lexeme.
    TextRange range(std::size_t i) const;

    // Of the bracket that opens here; `size()` if it never closes.
    std::size_t closer(std::size_t i) const { return i < size() ? closers_[i] : size(); }

    // The lexemes from `first` to before `end`, if they are a number with or without a sign.
    std::optional<Literal> number(std::size_t first, std::size_t end, Spelling spelling) const;

    // The comment that ends this lexeme's line.
    std::string remark(std::size_t i) const;

private:
    std::string_view text_;
    std::vector<Lexeme> lexemes_;
    std::vector<std::size_t> closers_;
};

std::vector<Knob> l2_knobs(const Lexemes& words);
std::vector<Knob> cfdg_knobs(const Lexemes& words);
std::vector<Knob> recipe_knobs(const Lexemes& words);
std::vector<Knob> fractint_knobs(const Lexemes& words);

// Whether it has this setting, in any spelling and with any value.
bool recipe_sets(const Lexemes& words, std::string_view key);

// Completes a knob that has one literal.
Knob number_knob(Knob knob, Literal literal);

// Gives a knob the range and the help of the setting with this key or variable, if there is one.
void describe_turtle_setting(std::string_view name, Knob& knob);

// "petalHue" as "Petal hue".
std::string label_from(std::string_view identifier);

// A guess, for a variable whose use says nothing.
Role role_from_name(std::string_view identifier, std::string_view note, double value);

} // namespace cultivar
