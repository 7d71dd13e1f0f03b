#include "core/budget.hpp"
#include "core/lsystem/recipe/clauses.hpp"
#include "core/lsystem/recipe/reading.hpp"
#include "core/lsystem/recipe/spelling.hpp"
#include "core/lsystem/syntax/notation.hpp"
#include "core/text/strings.hpp"

#include <fmt/core.h>

namespace cultivar::lsystem {
namespace {

class SymbolReader {
public:
    SymbolReader(std::string_view text, const RecipeReading& reading, bool is_pattern,
                 int depth = 0)
        : text_(text), reading_(reading), is_pattern_(is_pattern), depth_(depth) {}

    Word whole() {
        Word all = word();
        if (!text_.empty()) throw reading_.error(text_, "this ']' closes nothing");
        return all;
    }

private:
    bool sees(std::string_view start) {
        text_.remove_prefix(std::min(text_.find_first_not_of(" \n"), text_.size()));
        return text_.starts_with(start);
    }

    Word word() {
        if (++depth_ > max_syntax_depth)
            throw too_deep(reading_.files, reading_.text.place_of(text_));
        Word items;
        while (!sees("]") && !text_.empty()) {
            if (skip(text_, "ε")) continue;
            const Place place = reading_.text.place_of(text_);
            items.push_back({item(), {}, place});
        }
        --depth_;
        return items;
    }

    decltype(Item::node) item() {
        const std::string_view start = text_;
        if (skip(text_, "[")) {
            Branch branch{word()};
            if (!skip(text_, "]")) throw reading_.error(start, "this '[' is never closed");
            return branch;
        }
        if (reading_.is_programmable && !is_pattern_ && text_.starts_with('{'))
            if (auto braced = braces()) return std::move(*braced);
        refuse_punctuation();
        Module module{take_symbol(text_)};
        if (sees("(")) module.arguments = is_pattern_ ? names() : take_arguments(text_, reading_);
        return module;
    }

    void refuse_punctuation() const {
        const std::string_view character = first_character(text_);
        if (character == "→" || text_.starts_with("->") ||
            (character == "=" && !reading_.is_programmable))
            throw reading_.error(text_,
                                 fmt::format("'{}' cannot be part of a word; put each rule and "
                                             "setting on its own line, or ';' between them",
                                             text_.starts_with("->") ? "->" : character));
        if (static_cast<unsigned char>(text_[0]) < ' ')
            throw reading_.error(text_, "there is a control character here; delete it");
        if (std::string_view("(),:").find(character) != std::string_view::npos)
            throw reading_.error(text_, fmt::format("this '{}' is out of place; a word is symbols, "
                                                    "each with any values in parentheses, as F(2)",
                                                    character));
    }

    std::vector<Expression> names() {
        std::vector<Expression> list;
        do {
            text_.remove_prefix(1);
            if (sees(")") && list.empty()) break;
            std::string name = take_identifier(text_);
            if (name.empty() || !(sees(",") || sees(")")))
                throw reading_.error(text_, "on the left of a rule, parameters are names, as in "
                                            "A(x, y); test their values after a ':'");
            list.push_back({Variable{std::move(name)}});
        } while (sees(","));
        text_.remove_prefix(1);
        return list;
    }

    Word inner(std::string_view text) const {
        return SymbolReader(text, reading_, false, depth_).whole();
    }

    // Nothing if the brace opens a polygon.
    std::optional<decltype(Item::node)> braces() {
        std::string_view body = text_.substr(1);
        if (skip(text_, "{word}")) return Module{std::string(word_symbol)};
        const bool counts =
            !body.empty() && (is_digit(body[0]) || (body[0] == '(' && !has_colour(body)));
        const std::string_view keyword = body.substr(0, 5);
        const bool groups = keyword == "step " || keyword == "same ";
        if (!counts && !groups && keyword != "call " && keyword != "grow ") return {};

        const std::size_t end = find_outside(body, "}", true);
        if (end == body.npos) throw reading_.error(text_, "this '{' is never closed");
        text_.remove_prefix(end + 2);
        body = body.substr(0, end);
        if (counts) return repeat(body);

        const std::size_t colon = std::min(find_outside(body, ":", true), body.size());
        const std::string_view head = trimmed(body.substr(5, colon - 5));
        body.remove_prefix(std::min(colon + 1, body.size()));
        if (groups)
            return Group{keyword == "step " ? GroupKind::as_at : GroupKind::same,
                         read_expression(head, reading_), inner(body)};
        return invocation(keyword == "call " ? InvocationKind::call : InvocationKind::sublsystem,
                          head, body);
    }

    // `{(#80c040)…}` is a polygon with its fill.
    static bool has_colour(std::string_view body) {
        return body.starts_with("(#") || body.starts_with("(rgb(") || body.starts_with("(hsv(");
    }

    Group repeat(std::string_view body) const {
        const std::size_t size = body[0] == '(' ? find_outside(body.substr(1), ")", false) + 2
                                                : body.find_first_not_of("0123456789");
        return {GroupKind::repeat, read_expression(body.substr(0, size), reading_),
                inner(body.substr(std::min(size, body.size())))};
    }

    Invocation invocation(InvocationKind kind, std::string_view name, std::string_view body) const {
        if (name.empty()) throw reading_.error(name, "expected a system's name");
        const std::size_t comma = find_outside(body, ",", true);
        Invocation call{kind, system_named(name), inner(body.substr(0, comma))};
        if (comma != body.npos) call.steps = read_expression(body.substr(comma + 1), reading_);
        return call;
    }

    std::string_view text_;
    const RecipeReading& reading_;
    bool is_pattern_;
    int depth_;
};

} // namespace

Word read_word(std::string_view text, const RecipeReading& reading) {
    return SymbolReader(text, reading, false).whole();
}

Word read_pattern(std::string_view text, const RecipeReading& reading) {
    return trimmed(text) == "*" ? Word{} : SymbolReader(text, reading, true).whole();
}

} // namespace cultivar::lsystem
