// The parser's view of one file's tokens. It steps over comments and keeps them until the parser
// has a node to hang them on, so that none is lost wherever it stands.
#pragma once

#include "core/lsystem/l2/lexer.hpp"
#include "core/lsystem/syntax/tree.hpp"

namespace cultivar::lsystem {

class TokenReader {
public:
    TokenReader(const SourceFiles& files, std::uint32_t file);

    const Token& peek() const { return tokens_[at_]; }
    const Token& peek_second() const;
    bool sees(std::string_view text) const { return peek().text == text; }
    bool sees_rule_head() const;

    Token take();
    bool skip(std::string_view text);

    // From `start` to the end of the last token that was taken.
    Place since(Place start) const {
        return {start.file, start.offset, after_taken_.offset - start.offset};
    }

    // `purpose` completes "expected ';' …".
    void expect(std::string_view text, std::string_view purpose);
    Token expect(TokenKind kind, std::string_view what);
    void expect_closing(std::string_view text, const Token& opening);
    Error expected(std::string_view what) const;

    // Each of these takes the comments that have been stepped over.
    Margin take_margin();
    std::vector<std::string> take_lines(); // with the blank lines among and after them
    std::string take_end_comment();        // only one that ends the line just read

private:
    void step_over_comments();

    const SourceFiles& files_;
    std::vector<Token> tokens_;
    std::vector<Token> comments_;
    std::size_t at_ = 0;
    Place after_taken_;
};

} // namespace cultivar::lsystem
