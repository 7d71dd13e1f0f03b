// What the readers and printers of all L-system dialects share: signs, their precedence, and how
// expressions are built and written.
#pragma once

#include "core/lsystem/syntax/tree.hpp"
#include "core/scene/colour.hpp"

#include <array>
#include <functional>

namespace cultivar::lsystem {

inline constexpr std::array<std::string_view, 3> arrows{"-->", "-h>", "-d>"}; // by RuleKind
inline constexpr std::array<std::string_view, 3> group_keywords{"repeat", "at", "same"}; // by kind

// Higher binds tighter. 0 if the sign does not stand between two operands.
int precedence_of(std::string_view sign);

// `sign` may be a function's name too. Throws Error if that makes the expression too deep.
Expression joined_by(std::string_view sign, Expression left, Expression right, Place place,
                     const SourceFiles& files);

Expression prefixed_by(std::string_view sign, Expression operand, Place place); // `-` or `!`

Expression signed_number(double value);

Expression colour_literal(Colour colour); // `__rgb(…)`

// A rule without successors, whose parameters are the variables that `subject` has for arguments.
Rule rule_for(const Module& subject, Guard guard = {});

Error too_deep(const SourceFiles& files, Place place);

// Gives a dialect's own spelling of a node, or nothing for L2's.
using Notation = std::function<std::optional<std::string>(const Expression& node)>;

std::string print_expression(const Expression& expression, const Notation& notation = {});
std::string argument_list(const std::vector<Expression>& arguments,
                          const Notation& notation = {}); // `(a, b)`

} // namespace cultivar::lsystem
