// Splits L2 text into tokens.
#pragma once

#include "core/text/source.hpp"

#include <string_view>
#include <vector>

namespace cultivar::lsystem {

enum class TokenKind { name, variable, number, text, fenced, punctuation, comment, end };

struct Token {
    TokenKind kind = TokenKind::end;
    std::string_view text; // as written
    Place place;
    int line_breaks = 0; // between it and the token before
};

// The last token is `end`. Throws Error.
std::vector<Token> tokenise(const SourceFiles& files, std::uint32_t file);

} // namespace cultivar::lsystem
