#include "core/cfdg/syntax/parse_file.hpp"

#include "core/cfdg/syntax/old_paths.hpp"
#include "core/cfdg/syntax/parse_expression.hpp"
#include "core/cfdg/vocabulary.hpp"

#include <algorithm>

namespace cultivar::cfdg {
namespace {

class Parser {
public:
    Parser(const SourceFiles& files, std::uint32_t file)
        : cursor_(files, file), old_(cursor_.version() == 2) {}

    ParsedFile file() {
        ParsedFile parsed{{.version = cursor_.version()}};
        Design& design = parsed.design;
        design.opening_comments = opening_comments();
        while (cursor_.peek().kind != TokenKind::end) {
            if (cursor_.sees("import") || cursor_.sees("include")) {
                parsed.imports.push_back(import(design.declarations.size()));
                continue;
            }
            Declaration next{.comments = cursor_.take_comments(), .place = cursor_.peek().place};
            if (design.declarations.empty() && next.comments.size() == 1 &&
                next.comments[0].empty())
                next.comments.clear();
            next.node = declaration();
            next.end_comment = cursor_.take_end_comment();
            design.declarations.push_back(std::move(next));
        }
        design.closing_comments = cursor_.take_comments();
        return parsed;
    }

private:
    Comments opening_comments() {
        Comments comments = cursor_.take_comments();
        if (!comments.empty() && comments.front().empty()) comments.erase(comments.begin());
        return comments;
    }

    Import import(std::size_t position) {
        cursor_.take();
        std::string name_space = cursor_.skip("@") ? cursor_.take_name("a namespace") : "";
        if (cursor_.peek().kind != TokenKind::text) throw cursor_.expected("a file's name");
        const Token file = cursor_.take();
        return {std::string(file.text), std::move(name_space), position, file.place};
    }

    decltype(Declaration::node) declaration() {
        if (cursor_.skip("startshape")) {
            Call call = callee();
            if (!old_ && cursor_.sees("[")) call.adjustment = parse_adjustment(cursor_);
            return Start{std::move(call)};
        }
        if (cursor_.sees("rule")) return lone_rule();
        if (cursor_.skip("path")) {
            ShapeDefinition path{cursor_.take_name("the path's name"), parameters(), {}, true};
            const Place brace = cursor_.peek().place;
            path.rules.push_back({.body = braced_block(true), .place = brace});
            return path;
        }
        return old_ ? directive() : new_declaration();
    }

    decltype(Declaration::node) directive() {
        const auto found = std::ranges::find(directives(), cursor_.peek().text, &Directive::word);
        if (found == directives().end())
            throw cursor_.expected("'rule', 'path' or another directive of version 2, in which "
                                   "this file began");
        const Place place = cursor_.take().place;
        return Variable{std::string(found->setting), {parse_adjustment(cursor_), place}};
    }

    decltype(Declaration::node) new_declaration() {
        if (cursor_.sees("=", 1)) return variable();
        const std::optional<Type> type = take_type();
        if (!type && !cursor_.sees("(", 1))
            throw cursor_.expected("'shape', 'path', 'startshape' or a definition with '='");
        std::string name = cursor_.take_name("a name");
        std::vector<Parameter> list = parameters();
        if (type && type->kind == TypeKind::shape && !cursor_.sees("="))
            return shape(std::move(name), std::move(list));
        cursor_.expect("=", "before the function's value");
        return Function{std::move(name), std::move(list), type.value_or(Type{}),
                        parse_tuple(cursor_)};
    }

    // The names of most types can also name other things.
    std::optional<Type> take_type() {
        if (cursor_.peek(1).kind != TokenKind::name && !cursor_.sees("shape")) return {};
        const std::optional<Type> type = type_named(cursor_.peek().text);
        if (type) cursor_.take();
        return type;
    }

    std::vector<Parameter> parameters() {
        std::vector<Parameter> list;
        const Token opening = cursor_.peek();
        if (!cursor_.skip("(") || cursor_.skip(")")) return list;
        do {
            const std::optional<Type> type = take_type();
            list.push_back({type.value_or(Type{}), cursor_.take_name("a parameter's name")});
        } while (cursor_.skip(","));
        cursor_.close(")", opening);
        return list;
    }

    ShapeDefinition shape(std::string name, std::vector<Parameter> list) {
        current_shape_ = name;
        ShapeDefinition definition{std::move(name), std::move(list)};
        if (cursor_.sees("{")) definition.rules.push_back(rule());
        while (cursor_.sees("rule") && cursor_.peek(1).kind != TokenKind::name) {
            Comments comments = cursor_.take_comments();
            cursor_.take();
            definition.rules.push_back(rule());
            definition.rules.back().comments = std::move(comments);
        }
        return definition;
    }

    // In version 3 it adds to the last shape.
    ShapeDefinition lone_rule() {
        const Place place = cursor_.take().place;
        if (old_) current_shape_ = cursor_.take_name("the rule's name");
        if (!old_ && cursor_.peek().kind == TokenKind::name)
            throw cursor_.error(place, "'rule NAME' belongs to version 2, and this file began in "
                                       "version 3; write 'shape NAME'");
        if (current_shape_.empty()) throw cursor_.error(place, "a rule must follow a 'shape'");
        ShapeDefinition definition{current_shape_};
        definition.rules.push_back(rule());
        return definition;
    }

    Rule rule() {
        Rule rule{.place = cursor_.peek().place};
        if (cursor_.peek().kind == TokenKind::number) {
            rule.percentage = cursor_.peek().text.ends_with('%');
            rule.weight = cursor_.take_number("a weight");
            rule.place = cursor_.since(rule.place);
        }
        rule.body = braced_block(false);
        return rule;
    }

    Block braced_block(bool in_path) {
        in_path_ = in_path;
        if (!cursor_.sees("{")) throw cursor_.expected("'{' to begin the body");
        return block();
    }

    // Statements in braces, or just one.
    Block block() {
        const Cursor::Level level(cursor_);
        Block block;
        const Token opening = cursor_.peek();
        if (!cursor_.skip("{")) {
            block.statements.push_back(statement());
            std::erase(block.statements[0].comments, "");
            return block;
        }
        while (!cursor_.sees("}") && cursor_.peek().kind != TokenKind::end &&
               !cursor_.sees("shape") && !cursor_.sees("rule"))
            block.statements.push_back(statement());
        block.closing_comments = cursor_.take_comments();
        cursor_.close("}", opening);
        return block;
    }

    Statement statement() {
        Statement statement{.comments = cursor_.take_comments(), .place = cursor_.peek().place};
        statement.node = statement_node();
        statement.end_comment = cursor_.take_end_comment();
        return statement;
    }

    decltype(Statement::node) statement_node() {
        if (const StepWord* word = step_word(cursor_.peek().text)) return step(*word);
        if (in_path_ && (cursor_.sees("FILL") || cursor_.sees("STROKE"))) return paint();
        if (old_ && cursor_.peek().kind == TokenKind::number) return old_loop();
        if (!old_) {
            if (cursor_.sees("=", 1)) return variable();
            if (cursor_.skip("loop")) return loop();
            if (cursor_.sees("if")) return conditional();
            if (cursor_.skip("switch")) return selection();
            if (cursor_.sees("transform") || cursor_.sees("trans") || cursor_.sees("clone")) {
                const bool clones = cursor_.take().text == "clone";
                return Transform{parse_list(cursor_), block(), clones};
            }
        }
        // In version 2, Context Free takes any other word in a path for FILL.
        if (old_ && in_path_ && cursor_.peek().kind == TokenKind::name &&
            !is_keyword(cursor_.peek().text))
            return paint();
        if (!cursor_.skip("path") && in_path_)
            throw cursor_.expected("a path operation, FILL, STROKE, or 'path' before a sub-path");
        return adjusted(callee());
    }

    Variable variable() {
        std::string name = cursor_.take_name("a variable's name");
        cursor_.take();
        return {std::move(name), parse_tuple(cursor_)};
    }

    Call callee() {
        if (cursor_.sees("let")) return *call_of(parse_let(cursor_));
        std::string name = cursor_.sees("if") ? std::string(cursor_.take().text)
                                              : cursor_.take_name("a shape's name");
        return *call_of({parse_arguments(cursor_, std::move(name))});
    }

    Call adjusted(Call call) {
        call.adjustment = parse_adjustment(cursor_);
        return call;
    }

    Step step(const StepWord& word) {
        const Place place = cursor_.take().place;
        if (!in_path_) throw cursor_.error(place, "a path operation belongs in a 'path'");
        if (old_) return {word.kind, word.relative, parse_old_step(cursor_, word.kind)};
        if (!cursor_.sees("(")) throw cursor_.expected("'(' after a path operation");
        return {word.kind, word.relative, parse_arguments(cursor_, {}).arguments};
    }

    Paint paint() {
        const bool strokes = cursor_.take().text == "STROKE";
        if (old_) return parse_old_paint(cursor_, strokes);
        return {strokes, parse_arguments(cursor_, {}).arguments, parse_adjustment(cursor_)};
    }

    Loop old_loop() {
        const Place place = cursor_.peek().place;
        Expression count{Number{cursor_.take_number("a count")}, cursor_.since(place)};
        cursor_.expect("*", "after a loop's count");
        return {{}, {std::move(count)}, parse_adjustment(cursor_), block()};
    }

    Loop loop() {
        std::string index;
        if (cursor_.sees("=", 1)) {
            index = cursor_.take_name("a name for the loop's index");
            cursor_.take();
        }
        Loop loop{std::move(index), parse_list(cursor_), parse_adjustment(cursor_), block()};
        if (cursor_.skip("finally")) loop.finally = block();
        return loop;
    }

    // `if (a) …`, or the call of `if(a, b, c)`.
    decltype(Statement::node) conditional() {
        const Place place = cursor_.peek().place;
        Call head = callee();
        if (cursor_.sees("[")) return adjusted(std::move(head));
        if (head.arguments.size() != 1)
            throw cursor_.error(place, "expected one condition in parentheses after 'if'");
        If branch{std::move(head.arguments[0]), block()};
        if (!cursor_.sees(":", 1) && cursor_.skip("else")) branch.otherwise = block();
        return branch;
    }

    Switch selection() {
        if (!cursor_.sees("(")) throw cursor_.expected("'(' after 'switch'");
        Switch choice{parse_operand(cursor_)};
        const Token opening = cursor_.peek();
        cursor_.expect("{", "before the cases");
        while (cursor_.sees("case") || cursor_.sees("else")) {
            Expressions values =
                cursor_.take().text == "case" ? parse_list(cursor_) : Expressions{};
            cursor_.expect(":", "before the body of the case");
            choice.cases.push_back({std::move(values), block()});
        }
        cursor_.close("}", opening);
        return choice;
    }

    Cursor cursor_;
    bool old_, in_path_ = false;
    std::string current_shape_;
};

} // namespace

ParsedFile parse_file(const SourceFiles& files, std::uint32_t file) {
    return Parser(files, file).file();
}

std::optional<Call> call_of(Expression shape) {
    if (auto* name = std::get_if<Name>(&shape.node)) return Call{std::move(name->name)};
    if (auto* call = std::get_if<Application>(&shape.node))
        return Call{std::move(call->name), std::move(call->arguments), {}, call->reuses_arguments};
    if (std::holds_alternative<Let>(shape.node)) return Call{"let", {std::move(shape)}};
    return {};
}

} // namespace cultivar::cfdg
