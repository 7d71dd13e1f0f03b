// Builds and reads expressions the way plain L2 writes them, where minus five is `0 - 5`.
#pragma once

#include "core/lsystem/syntax/tree.hpp"

namespace cultivar::lsystem {

Expression literal(double value);

// The value of a number with or without a sign; nothing for any other expression.
std::optional<double> literal_value(const Expression& expression);

double calculate(Operator op, double left, double right);

// Works out an operation on two literals at once.
Expression combined(Operator op, Expression left, Expression right);

// These change the constant that an expression already has, if any, so that it does not grow.
Expression plus(Expression expression, double offset);
Expression times(Expression expression, double factor);

// Replaces what only Cultivar can read with its plain L2 spelling.
void make_plain(Expression& expression);

std::size_t node_count(const Expression& expression);

} // namespace cultivar::lsystem
