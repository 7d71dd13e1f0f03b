// The layout of a run file: its tables, how one is recognised, and how individuals and generations
// are stored in it. Callers hold a transaction.
#pragma once

#include "evolve/generation.hpp"
#include "evolve/run/database.hpp"

#include <span>

namespace cultivar {

void create_tables(Database& database);

// Throws Error if the file is not a run, is of a newer format or is damaged. Changes nothing.
void check_format(Database& database);

// A large file's constraints are not checked as it is opened, so these check what is read from it.
std::int64_t elder(const Database& database, std::int64_t parent, std::int64_t child); // the parent
int count_in(const Database::Row& row, std::size_t column);

Individual read_individual(Database& database, IndividualId id);
Generation read_generation(Database& database, GenerationId id);

// An individual that has an id is in the file already.
IndividualId store_individual(Database& database, const Individual& individual);
IndividualId store_cell(Database& database, GenerationId generation, std::size_t position,
                        const Cell& cell);

// `parent` is zero for a run's first generation. The new one becomes the current one.
GenerationId store_generation(Database& database, GenerationId parent, std::span<const Cell> cells);

void visit_generation(Database& database, GenerationId id);

} // namespace cultivar
