// The syntax tree of a Context Free design, of either version. Imports are already resolved in it,
// each name is declared once, and it keeps the comments, so that printing it gives a design that
// stands alone and still explains itself.
#pragma once

#include "core/text/source.hpp"

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace cultivar::cfdg {

using Comments = std::vector<std::string>; // with their marks; an empty one is a blank line

// Expressions

struct Expression;
using Expressions = std::vector<Expression>;

struct Number {
    double value = 0; // finite. The parser makes a sign an operation; others need not.
    bool operator==(const Number&) const = default;
};

struct Name {
    std::string name; // a variable, a shape without parameters, or a flag such as CF::RoundCap
    bool operator==(const Name&) const = default;
};

enum class Operator {
    exclusive_or,
    logical_or,
    logical_and,
    equal,
    unequal,
    less,
    at_most,
    greater,
    at_least,
    range,      // a..b
    plus_minus, // a +/- b
    add,
    subtract,
    proper_subtract, // a -- b, which stops at zero
    multiply,
    divide,
    negate,
    logical_not,
    power,
};

struct Operation {
    Operator op = Operator::add;
    Expressions operands; // one for `negate` and `logical_not`, else two
    bool operator==(const Operation&) const;
};

// A function, `if` and `select` among them, or a shape with its arguments.
struct Application {
    std::string name;
    Expressions arguments;
    bool reuses_arguments = false; // `(=)`
    bool operator==(const Application&) const;
};

struct Index {
    std::string name;      // of a vector
    Expressions arguments; // the first element; then perhaps how many, and the stride
    bool operator==(const Index&) const;
};

struct Tuple {
    Expressions items;
    bool operator==(const Tuple&) const;
};

struct Let {
    std::vector<std::string> names;
    Expressions values; // one for each name, then the result
    bool operator==(const Let&) const;
};

// Up to `transform`, this is the order in which a basic adjustment applies them.
enum class TermKind {
    x,
    y,
    z,
    rotate,
    size,
    skew,
    flip,
    transform,
    hue,
    saturation,
    brightness,
    alpha,
    time,
    timescale,
    blend,
};

// In version 2 a shape carries a target colour beside its own.
enum class Aim {
    none,
    towards_target, // `b 0.5|`
    changes_target, // `|b 0.5`
};

struct Term {
    TermKind kind = TermKind::x;
    Expressions arguments;
    Aim aim = Aim::none;
    Place place;
    bool operator==(const Term&) const;
};

struct Adjustment {
    std::vector<Term> terms;
    bool ordered = false; // the terms apply as written, not in the basic order
    Place place;
    bool operator==(const Adjustment&) const = default;
};

struct Expression {
    std::variant<Number, Name, Operation, Application, Index, Tuple, Let, Adjustment> node;
    Place place;
    bool operator==(const Expression&) const;
};

// Statements

struct Statement;

struct Block {
    std::vector<Statement> statements;
    Comments closing_comments;
    bool operator==(const Block&) const;
};

// Places a shape, or in a path a sub-path. The name may also be that of a variable or a function
// that gives a shape; `let` has the whole Let as its one argument.
struct Call {
    std::string name;
    Expressions arguments;
    Adjustment adjustment;
    bool reuses_arguments = false; // `(=)`
    bool operator==(const Call&) const = default;
};

// A local or global variable, or a setting such as CF::Background.
struct Variable {
    std::string name;
    Expression value;
    bool operator==(const Variable&) const = default;
};

struct Loop {
    std::string index; // may be empty
    Expressions range; // the end; or the start, the end and perhaps the step
    Adjustment adjustment;
    Block body;
    Block finally;
    bool operator==(const Loop&) const = default;
};

struct If {
    Expression condition;
    Block body;
    Block otherwise;
    bool operator==(const If&) const = default;
};

struct Case {
    Expressions values; // none for `else`
    Block body;
    bool operator==(const Case&) const = default;
};

struct Switch {
    Expression selector;
    std::vector<Case> cases;
    bool operator==(const Switch&) const = default;
};

struct Transform {
    Expressions list; // adjustments, and symmetry groups each followed by its numbers
    Block body;
    bool clones = false; // every copy makes the same random choices
    bool operator==(const Transform&) const = default;
};

enum class StepKind { move, line, arc, curve, close };

// A path operation. Its arguments are in version 3's order, with any flags last.
struct Step {
    StepKind kind = StepKind::move;
    bool relative = false;
    Expressions arguments;
    bool operator==(const Step&) const = default;
};

// FILL or STROKE in a path. Outside one, FILL is a Call.
struct Paint {
    bool strokes = false;
    Expressions arguments; // a width, flags, or both
    Adjustment adjustment;
    bool operator==(const Paint&) const = default;
};

struct Statement {
    std::variant<Call, Variable, Loop, If, Switch, Transform, Step, Paint> node;
    Comments comments; // the lines above it
    std::string end_comment;
    Place place;
    bool operator==(const Statement&) const;
};

// Declarations

enum class TypeKind { number, natural, vector, adjustment, shape };

struct Type {
    TypeKind kind = TypeKind::number;
    int length = 1; // of a vector
    bool operator==(const Type&) const = default;
};

struct Parameter {
    Type type;
    std::string name;
    bool operator==(const Parameter&) const = default;
};

struct Rule {
    Block body;
    double weight = 1;
    bool percentage = false;
    Comments comments;
    Place place; // of its weight, or else of its brace
    bool operator==(const Rule&) const = default;
};

// A shape with all of its rules, wherever they were written. A path has one.
struct ShapeDefinition {
    std::string name;
    std::vector<Parameter> parameters;
    std::vector<Rule> rules;
    bool is_path = false;
    bool operator==(const ShapeDefinition&) const = default;
};

struct Function {
    std::string name;
    std::vector<Parameter> parameters;
    Type result;
    Expression body;
    bool operator==(const Function&) const = default;
};

struct Start {
    Call call;
    bool operator==(const Start&) const = default;
};

// A variable must be declared before it is used. Shapes and functions need not be.
struct Declaration {
    std::variant<Start, Variable, Function, ShapeDefinition> node;
    Comments comments;
    std::string end_comment;
    Place place;
    bool operator==(const Declaration&) const = default;
};

struct Design {
    int version = 3; // if 2, it holds only what version 2 can say
    Comments opening_comments;
    std::vector<Declaration> declarations;
    Comments closing_comments;
    bool operator==(const Design&) const = default;
};

} // namespace cultivar::cfdg
