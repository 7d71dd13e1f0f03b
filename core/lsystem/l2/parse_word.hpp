// The part of the L2 parser that reads what is inside statements: expressions and words.
#pragma once

#include "core/lsystem/l2/token_reader.hpp"

namespace cultivar::lsystem {

class WordParser {
public:
    WordParser(const SourceFiles& files, TokenReader& tokens) : files_(files), tokens_(tokens) {}

    Expression expression();
    double number(std::string_view what);
    Word word();

    // `Name(AXIOM, STEPS)`, after its keyword.
    Invocation invocation(InvocationKind kind);

private:
    class Descent;

    Expression above(int precedence);
    Expression factor();
    Expression named_factor();
    std::vector<Expression> arguments();
    Item item();
    Group group(Module head, const Token& first);

    const SourceFiles& files_;
    TokenReader& tokens_;
    int depth_ = 0;
};

} // namespace cultivar::lsystem
