// Short ways to write and read L2 in tests.
#pragma once

#include "core/genome.hpp"
#include "tests/support/contains.hpp"

namespace cultivar {

// A script around `systems`, which starts the one called Main.
Source l2_script(std::string_view systems, std::string_view globals = "");

// A script of one system.
Source l2_system(std::string_view axiom, int steps, std::string_view rules);

Genome genome_of(const Source& source);
std::string word_of(const Source& source, const GrowOptions& options = {}, bool raw = false);
Growth growth_of(const Source& source, const GrowOptions& options = {});

// The first line of the error that checking the source gives, or nothing.
std::string error_of(const Source& source);

} // namespace cultivar
