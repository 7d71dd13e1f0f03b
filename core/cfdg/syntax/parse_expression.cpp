#include "core/cfdg/syntax/parse_expression.hpp"

#include "core/cfdg/vocabulary.hpp"

#include <fmt/core.h>

namespace cultivar::cfdg {
namespace {

template <class... Operands>
Expression operation(Operator op, Place place, Operands... operands) {
    Operation node{op};
    (node.operands.push_back(std::move(operands)), ...);
    return {std::move(node), place};
}

// `v[0]`, but not `loop n[x 1]`.
bool sees_index(const Cursor& cursor) {
    const Token& name = cursor.peek();
    return cursor.sees("[", 1) &&
           cursor.peek(1).place.offset == name.place.offset + name.text.size() &&
           !term_word(cursor.peek(2).text) && !cursor.sees("]", 2) && !cursor.sees("[", 2);
}

Expression parse_named(Cursor& cursor) {
    const Place place = cursor.peek().place;
    if (cursor.sees("let")) return parse_let(cursor);
    if (cursor.sees("if") && cursor.sees("(", 1))
        return {parse_arguments(cursor, std::string(cursor.take().text)), place};

    const bool indexed = sees_index(cursor);
    std::string name = cursor.take_name("a value");
    if (indexed) {
        const Token opening = cursor.take();
        Index index{std::move(name), parse_list(cursor)};
        cursor.close("]", opening);
        return {std::move(index), place};
    }
    if (cursor.sees("(")) return {parse_arguments(cursor, std::move(name)), place};
    return {Name{std::move(name)}, place};
}

Expression parse_primary(Cursor& cursor) {
    const Token first = cursor.peek();
    if (first.kind == TokenKind::number) {
        const double value = cursor.take_number("a number");
        return {Number{first.text.ends_with('%') ? value / 100 : value}, cursor.since(first.place)};
    }
    if (cursor.skip("∞")) return {Application{"infinity"}, first.place};
    if (cursor.sees("[")) return {parse_adjustment(cursor), first.place};
    if (!cursor.skip("(")) return parse_named(cursor);
    Expression inner = parse_tuple(cursor);
    cursor.close(")", first);
    return inner;
}

Expression parse_above(Cursor& cursor, int precedence);

Expression parse_signed(Cursor& cursor) {
    const Place place = cursor.peek().place;
    const auto operand = [&] { return parse_above(cursor, sign_for(Operator::negate).precedence); };
    if (cursor.skip("-")) return operation(Operator::negate, place, operand());
    if (cursor.skip("!")) return operation(Operator::logical_not, place, operand());
    return cursor.skip("+") ? operand() : parse_primary(cursor);
}

// Takes only operators that bind more tightly than `precedence`.
Expression parse_above(Cursor& cursor, int precedence) {
    Cursor::Level level(cursor);
    Expression left = parse_signed(cursor);
    while (const OperatorSign* sign = binary_operator(cursor.peek().text)) {
        if (sign->precedence <= precedence) break;
        level.deepen();
        const Place place = cursor.take().place;
        Expression right = parse_above(cursor, sign->precedence - (sign->op == Operator::power));
        left = operation(sign->op, place, std::move(left), std::move(right));
    }
    return left;
}

Expression parse_signed_primary(Cursor& cursor) {
    const Cursor::Level level(cursor);
    const Place place = cursor.peek().place;
    if (cursor.skip("-")) return operation(Operator::negate, place, parse_signed_primary(cursor));
    return cursor.skip("+") ? parse_signed_primary(cursor) : parse_primary(cursor);
}

bool sees_operand(const Cursor& cursor) {
    const Token& token = cursor.peek();
    if (token.kind != TokenKind::name)
        return token.kind == TokenKind::number || cursor.sees("(") || cursor.sees("-") ||
               cursor.sees("+") || cursor.sees("∞");
    if (cursor.version() == 3) return !term_word(token.text);
    // Version 2 has no variables, so any other name begins the next term.
    const bool is_path_term = token.text.size() <= 2 || token.text == "width";
    return token.text == "π" ||
           (cursor.sees("(", 1) && !term_word(token.text) && (!is_path_term || token.text == "if"));
}

Term parse_term(Cursor& cursor) {
    Term term{.place = cursor.peek().place};
    if (cursor.skip("|")) term.aim = Aim::changes_target;
    const TermWord* word = term_word(cursor.peek().text);
    if (!word) throw cursor.expected("an adjustment such as x, r, s or b, or a closing bracket");
    cursor.take();
    term.kind = word->kind;
    while (sees_operand(cursor)) term.arguments.push_back(parse_operand(cursor));
    if (term.arguments.empty())
        throw cursor.expected(fmt::format("{} after '{}'", word->arguments, word->word));
    if (const OperatorSign* sign = binary_operator(cursor.peek().text); sign && sign->sign != "||")
        throw cursor.error(cursor.peek().place,
                           "arithmetic in an adjustment needs parentheses, as in x (2 * 3)");

    // A bar that touches a colour's name belongs to that name.
    const bool opens_next = cursor.peek(1).place.offset == cursor.peek().place.offset + 1 &&
                            cursor.peek(1).kind == TokenKind::name;
    if (term.aim == Aim::none && !opens_next && cursor.skip("|")) term.aim = Aim::towards_target;
    if (term.aim != Aim::none && cursor.version() == 3)
        throw cursor.error(term.place, "'|' belongs to version 2; give the target as a second "
                                       "number, as in b 0.1 1");
    if (term.aim != Aim::none && (!is_colour(term.kind) || term.arguments.size() != 1))
        throw cursor.error(term.place, "'|' goes with a colour and one number, as in b 0.1|");
    return term;
}

} // namespace

Expression parse_expression(Cursor& cursor) {
    return parse_above(cursor, 0);
}

Expressions parse_list(Cursor& cursor) {
    Expressions list;
    do list.push_back(parse_expression(cursor));
    while (cursor.skip(","));
    return list;
}

Expression parse_tuple(Cursor& cursor) {
    const Place place = cursor.peek().place;
    Expressions items = parse_list(cursor);
    if (items.size() == 1) return std::move(items[0]);
    return {Tuple{std::move(items)}, place};
}

Expression parse_let(Cursor& cursor) {
    const Place place = cursor.take().place;
    const Token opening = cursor.peek();
    cursor.expect("(", "after 'let'");
    Let let;
    while (cursor.sees("=", 1)) {
        let.names.push_back(cursor.take_name("a variable's name"));
        cursor.take();
        let.values.push_back(parse_tuple(cursor));
        cursor.expect(";", "after a variable of 'let'");
    }
    let.values.push_back(parse_tuple(cursor));
    cursor.close(")", opening);
    return {std::move(let), place};
}

Expression parse_operand(Cursor& cursor) {
    Cursor::Level level(cursor);
    Expression left = parse_signed_primary(cursor);
    while (cursor.sees("..") || cursor.sees("+/-")) {
        level.deepen();
        const Token sign = cursor.take();
        left = operation(binary_operator(sign.text)->op, sign.place, std::move(left),
                         parse_signed_primary(cursor));
    }
    return left;
}

Application parse_arguments(Cursor& cursor, std::string name) {
    Application application{std::move(name)};
    const Token opening = cursor.peek();
    if (!cursor.skip("(")) return application;
    application.reuses_arguments = cursor.skip("=");
    if (!application.reuses_arguments && !cursor.sees(")"))
        application.arguments = parse_list(cursor);
    cursor.close(")", opening);
    return application;
}

Adjustment parse_adjustment(Cursor& cursor, const std::function<bool()>& other_term) {
    const bool old = cursor.version() == 2;
    const Token opening = cursor.peek();
    if (!old && cursor.sees("{"))
        throw cursor.error(opening.place, "expected an adjustment in [ ]; only version 2 writes "
                                          "them in { }, and a file cannot mix the versions");
    if (!cursor.skip("[") && !cursor.skip("{"))
        throw cursor.expected(old ? "an adjustment in { }" : "an adjustment in [ ]");

    Adjustment adjustment{.ordered = old ? opening.text == "[" : cursor.skip("[")};
    const std::string_view closing = opening.text == "[" ? "]" : "}";
    Cursor::Level level(cursor);
    while (!cursor.sees(closing) && cursor.peek().kind != TokenKind::end) {
        if (other_term && other_term()) continue;
        adjustment.terms.push_back(parse_term(cursor));
        // Upgrading nests one formula in another for each change of a target.
        if (adjustment.terms.back().aim == Aim::changes_target) level.deepen();
    }
    cursor.close(closing, opening);
    if (!old && adjustment.ordered) cursor.close(closing, opening);
    adjustment.place = cursor.since(opening.place);
    return adjustment;
}

} // namespace cultivar::cfdg
