#include "core/lsystem/syntax/tree.hpp"

#include "core/pictures/grid.hpp"

// These types contain each other, so they can be compared only once all are complete.

namespace cultivar::lsystem {

bool Operation::operator==(const Operation&) const = default;
bool FunctionCall::operator==(const FunctionCall&) const = default;
bool Expression::operator==(const Expression&) const = default;
bool Branch::operator==(const Branch&) const = default;
bool Invocation::operator==(const Invocation&) const = default;
bool Group::operator==(const Group&) const = default;
bool Item::operator==(const Item&) const = default;
bool Block::operator==(const Block&) const = default;
bool Statement::operator==(const Statement&) const = default;

bool Table::operator==(const Table& other) const {
    return name == other.name && file == other.file && *grid == *other.grid;
}

} // namespace cultivar::lsystem
