#include "core/cfdg/syntax/old_paths.hpp"

#include "core/cfdg/syntax/parse_expression.hpp"
#include "core/cfdg/syntax/print_expression.hpp"
#include "core/cfdg/vocabulary.hpp"
#include "core/cfdg/walk.hpp"
#include "core/text/strings.hpp"

#include <algorithm>
#include <map>

namespace cultivar::cfdg {
namespace {

using Words = std::vector<std::string_view>;
constexpr std::string_view continuous = "CF::Continuous";

// The named terms of one statement.
struct Terms {
    std::map<std::string_view, Expression> numbers;
    Words flags;

    bool read(Cursor& cursor, const Words& allowed) {
        if (cursor.skip("p") || cursor.skip("param")) {
            const TokenKind kind = cursor.peek().kind;
            if (kind != TokenKind::name && kind != TokenKind::text)
                throw cursor.expected("a word such as roundcap");
            // One word may hold several flags, and Context Free ignores those it does not know.
            const std::string_view text = cursor.take().text;
            for (const FlagWord& flag : flag_words())
                if (text.find(flag.word) != text.npos && std::ranges::count(flags, flag.flag) == 0)
                    flags.push_back(flag.flag);
            return true;
        }
        const std::string_view word = cursor.sees("rotate") ? "r" : cursor.peek().text;
        if (std::ranges::count(allowed, word) == 0) return false;
        cursor.take();
        numbers[word] = parse_operand(cursor);
        if (word == "x" && cursor.peek().kind != TokenKind::name && !cursor.sees("}"))
            numbers["y"] = parse_operand(cursor);
        return true;
    }

    bool has(std::string_view one, std::string_view other) const {
        return numbers.contains(one) || numbers.contains(other);
    }

    Expressions arguments(const Words& words, Place place) const {
        Expressions list;
        for (const std::string_view word : words) {
            const bool is_radius = word.starts_with('r') && (word != "r" || words.size() == 3);
            list.push_back(numbers.contains(word) ? numbers.at(word)
                                                  : Expression{Number{is_radius ? 1.0 : 0}, place});
        }
        for (const std::string_view flag : flags) {
            Expression name{Name{std::string(flag)}, place};
            if (list.size() == words.size())
                list.push_back(std::move(name));
            else
                list.back() = {Operation{Operator::add, {list.back(), name}}, place};
        }
        return list;
    }
};

// The terms that stand for a step's numbers, in order.
Words words_for(StepKind kind, std::size_t count, bool is_continuous) {
    if (count == 0) return {};
    if (count == 2) return {"x", "y"};
    if (kind == StepKind::arc)
        return count == 3 ? Words{"x", "y", "r"} : Words{"x", "y", "rx", "ry", "r"};
    if (count == 6) return {"x", "y", "x1", "y1", "x2", "y2"};
    return is_continuous ? Words{"x", "y", "x2", "y2"} : Words{"x", "y", "x1", "y1"};
}

Words flags_in(const Expressions& arguments) {
    Words flags;
    if (!arguments.empty())
        for_each_node(arguments.back(), [&](const Expression& expression) {
            if (const auto* name = std::get_if<Name>(&expression.node))
                if (is_setting(name->name)) flags.push_back(name->name);
        });
    return flags;
}

std::string print_terms(const Words& words, const Expressions& arguments, const Words& flags) {
    std::vector<std::string> terms;
    for (std::size_t i = 0; i < words.size(); ++i)
        terms.push_back(std::string(words[i]) + " " + print_operand(arguments[i]));
    for (const FlagWord& flag : flag_words())
        if (std::ranges::count(flags, flag.flag) > 0)
            terms.push_back("p " + std::string(flag.word));
    return joined(terms, " ");
}

} // namespace

Expressions parse_old_step(Cursor& cursor, StepKind kind) {
    const Token opening = cursor.peek();
    cursor.expect("{", "after a path operation");
    Terms terms;
    const Words allowed{"x", "y", "x1", "y1", "x2", "y2", "rx", "ry", "r"};
    while (terms.read(cursor, allowed)) {
    }
    cursor.close("}", opening);

    std::erase_if(terms.flags, [&](std::string_view flag) {
        return kind == StepKind::arc ? !flag.starts_with("CF::Arc")
                                     : kind != StepKind::close || flag != "CF::Align";
    });
    std::size_t count = kind == StepKind::close ? 0 : 2;
    if (kind == StepKind::arc) count = terms.has("rx", "ry") ? 5 : 3;
    const bool is_continuous = kind == StepKind::curve && !terms.has("x1", "y1");
    if (kind == StepKind::curve) count += 2 * !is_continuous + 2 * terms.has("x2", "y2");
    if (is_continuous) terms.flags.push_back(continuous);
    return terms.arguments(words_for(kind, count, is_continuous), opening.place);
}

Paint parse_old_paint(Cursor& cursor, bool strokes) {
    const Place place = cursor.peek().place;
    Terms terms;
    Adjustment adjustment = parse_adjustment(cursor, [&] { return terms.read(cursor, {"width"}); });
    const bool has_width = strokes && terms.numbers.contains("width");
    return {strokes, terms.arguments(has_width ? Words{"width"} : Words{}, place),
            std::move(adjustment)};
}

std::string print_old_step(const Step& step) {
    const Words flags = flags_in(step.arguments);
    const Words words = words_for(step.kind, step.arguments.size() - !flags.empty(),
                                  std::ranges::count(flags, continuous) > 0);
    return print_terms(words, step.arguments, flags);
}

std::string print_old_paint(const Paint& paint) {
    const Words flags = flags_in(paint.arguments);
    const bool has_width = paint.arguments.size() > (flags.empty() ? 0 : 1);
    return print_terms(has_width ? Words{"width"} : Words{}, paint.arguments, flags);
}

} // namespace cultivar::cfdg
