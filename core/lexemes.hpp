// A forgiving look at the text of any language, for colouring it and for changing one part of it
// in place. Unlike the parsers it accepts anything, since text that is being typed is seldom valid.
#pragma once

#include "core/text/text_range.hpp"

#include <vector>

namespace cultivar {

struct Language;

enum class LexemeKind {
    comment,
    keyword,
    builtin,  // a function, primitive or turtle command
    variable, // with its `$`
    name,
    number, // without a sign
    colour, // `#rrggbb`
    string, // or the fence of a part
    arrow,
    sign,
};

struct Lexeme {
    LexemeKind kind = LexemeKind::sign;
    TextRange range;
};

// Far more than a person writes, and few enough to be read again at each keystroke.
inline constexpr std::size_t most_lexemes = 20'000;

// In order, up to that many. Only white space lies between them.
std::vector<Lexeme> lexemes_of(std::string_view text, const Language& language);

// The whole of the rule that a Trace places at this offset, or of the part that starts there.
TextRange rule_range(std::string_view text, const Language& language, std::size_t start);

} // namespace cultivar
