// The parser's place in one file. Comments are kept apart from the other tokens until the parser
// has a node to hang them on, so that none is lost wherever it stands.
#pragma once

#include "core/cfdg/syntax/lexer.hpp"
#include "core/cfdg/tree.hpp"

namespace cultivar::cfdg {

class Cursor {
public:
    Cursor(const SourceFiles& files, std::uint32_t file);

    // Decided by the first thing in the file that only one version has.
    int version() const { return version_; }

    const Token& peek(std::size_t ahead = 0) const;
    bool sees(std::string_view text, std::size_t ahead = 0) const;
    Token take();
    bool skip(std::string_view text);

    // From `start` to the end of the last token that was taken.
    Place since(Place start) const;

    // `purpose` completes "expected ')' …", and `what` completes "expected …".
    void expect(std::string_view text, std::string_view purpose);
    void close(std::string_view text, const Token& opening);
    std::string take_name(std::string_view what);
    double take_number(std::string_view what); // without regard to a `%`
    Error expected(std::string_view what) const;
    Error error(Place place, std::string message) const;

    Comments take_comments();       // all that stand before the next token
    std::string take_end_comment(); // only one that ends the line just read

    // Counts how deep the tree is while it exists.
    class Level {
    public:
        explicit Level(Cursor& cursor) : cursor_(cursor), outer_(cursor.depth_) { deepen(); }
        ~Level() { cursor_.depth_ = outer_; }
        Level(const Level&) = delete;
        Level& operator=(const Level&) = delete;
        void deepen();

    private:
        Cursor& cursor_;
        int outer_;
    };

private:
    bool comment_is_due() const;

    const SourceFiles& files_;
    std::vector<Token> tokens_, comments_;
    std::size_t at_ = 0, next_comment_ = 0;
    int version_ = 3, depth_ = 0;
};

} // namespace cultivar::cfdg
