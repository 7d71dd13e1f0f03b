// The syntax tree of an L-system grammar. Includes are already resolved in it, and it keeps the
// comments, so that printing it gives a grammar that stands alone and still explains itself.
#pragma once

#include "core/text/source.hpp"

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace cultivar {
struct Grid;
}

namespace cultivar::lsystem {

// Expressions

struct Expression;

struct Number {
    double value = 0; // finite, and never negative: a sign is an operation
    bool operator==(const Number&) const = default;
};

struct Constant {
    std::string name; // PI or E
    bool operator==(const Constant&) const = default;
};

struct Variable {
    std::string name; // without its `$`
    bool operator==(const Variable&) const = default;
};

enum class Operator : char { add = '+', subtract = '-', multiply = '*', divide = '/' };

struct Operation {
    Operator op = Operator::add;
    std::vector<Expression> operands; // two, or one for a unary minus
    bool operator==(const Operation&) const;
};

struct FunctionCall {
    std::string name; // a built-in's, with its `__`; a sign such as `<` or `&&`; or a table's
    std::vector<Expression> arguments;
    bool operator==(const FunctionCall&) const;
};

struct Expression {
    std::variant<Number, Constant, Variable, Operation, FunctionCall> node;
    Place place;
    bool operator==(const Expression&) const;
};

// Words

// What stands before a part of a word in the text.
struct Margin {
    std::vector<std::string> comments;
    bool comment_ends_line = false; // the first comment is on the line of what came before
    bool line_break = false;        // the author's layout, which is not compared
    bool operator==(const Margin& other) const {
        return comments == other.comments && comment_ends_line == other.comment_ends_line;
    }
};

struct Item;
using Word = std::vector<Item>;

struct Module {
    std::string symbol;
    std::vector<Expression> arguments;
    bool operator==(const Module&) const = default;
};

struct Branch {
    Word word;
    bool operator==(const Branch&) const;
};

enum class InvocationKind { sublsystem, call };

struct Invocation {
    InvocationKind kind = InvocationKind::sublsystem;
    std::string system;
    Word axiom; // empty for the system's own
    std::optional<Expression> steps;
    bool operator==(const Invocation&) const;
};

enum class GroupKind {
    repeat, // the word, `value` times
    as_at,  // what the productions make of the word when the step is `value`
    same,   // the word, with the same random choices wherever `value` is the same
};

struct Group {
    GroupKind kind = GroupKind::repeat;
    Expression value;
    Word word;
    bool operator==(const Group&) const;
};

// Symbols that act on the word itself.
inline constexpr std::string_view cut_symbol = "__cut";   // drops the rest of its branch
inline constexpr std::string_view wait_symbol = "__wait"; // holds the module before it for a step
inline constexpr std::string_view word_symbol = "__word"; // in a successor, the whole word so far

struct Item {
    std::variant<Module, Branch, Invocation, Group> node;
    Margin margin;
    Place place;
    bool operator==(const Item&) const;
};

// Statements

struct Statement;

struct Block {
    std::vector<Statement> statements;
    std::vector<std::string> closing_comments;
    bool operator==(const Block&) const;
};

struct Assignment {
    std::string name;
    Expression value;
    bool operator==(const Assignment&) const = default;
};

struct Alphabet {
    std::string name;
    std::vector<std::string> symbols;
    bool operator==(const Alphabet&) const = default;
};

struct Successor {
    Word word;
    std::optional<double> weight; // 1 if left out
    Margin margin;                // before its `|`
    Place weight_place;
    bool operator==(const Successor&) const = default;
};

// A picture or a list of numbers, which expressions read as if it were a function.
struct Table {
    std::string name;
    std::string file; // where it came from, if from a file
    std::shared_ptr<const Grid> grid;
    bool operator==(const Table&) const;
};

// Another grammar, of any language. A module of its name places its picture.
struct HeldPart {
    std::string name;
    std::string text; // whole lines
    Place text_place;
    bool operator==(const HeldPart&) const = default;
};

enum class RuleKind {
    production,     // once a step
    interpretation, // once, after the last step
    decomposition,  // at once, for as long as any applies
};

// What must hold for a rule to apply. In a context, every argument is a variable that it binds.
struct Guard {
    Word left, right;
    std::optional<Expression> condition;
    bool has_context() const { return !left.empty() || !right.empty(); }
    bool operator==(const Guard&) const = default;
};

struct Rule {
    RuleKind kind = RuleKind::production;
    std::string symbol;
    std::vector<std::string> parameters;
    std::vector<Successor> successors;
    Guard guard;
    std::optional<Expression> times; // how often a production applies within one step
    bool operator==(const Rule&) const = default;
};

struct System {
    std::string name;
    Word axiom;
    std::optional<Expression> steps;
    std::string alphabet;
    Block body;
    Place alphabet_place;
    std::vector<std::string> ignored; // symbols that contexts look past
    bool operator==(const System&) const = default;
};

struct Script {
    std::string name;
    Block body;
    bool operator==(const Script&) const = default;
};

struct MainCall {
    Invocation call;
    bool operator==(const MainCall&) const = default;
};

struct Derive {
    std::string script;
    bool operator==(const Derive&) const = default;
};

struct Statement {
    std::variant<Assignment, Alphabet, Rule, System, Script, MainCall, Derive, Table, HeldPart>
        node;
    std::vector<std::string> comments; // the lines above it; an empty one is a blank line
    std::string end_comment;           // after its `;`
    Place place;
    bool operator==(const Statement&) const;
};

// The place of a rule that the text only implies, as "G draws" does.
inline constexpr std::uint32_t nowhere = UINT32_MAX;

inline constexpr std::string_view flat_alphabet = "Turtle2D", spatial_alphabet = "Turtle3D";

using Grammar = Block;

// The statements of one kind in a block, as const as the block is.
template <class Kind, class AnyBlock>
auto all(AnyBlock& block) {
    std::vector<decltype(std::get_if<Kind>(&block.statements[0].node))> found;
    for (auto& statement : block.statements)
        if (auto* node = std::get_if<Kind>(&statement.node)) found.push_back(node);
    return found;
}

} // namespace cultivar::lsystem
