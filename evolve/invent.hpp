// Makes pictures from nothing, out of the generators in `generators/`.
#pragma once

#include "core/platform/embedded_file.hpp"
#include "core/random.hpp"
#include "evolve/generation.hpp"

#include <stop_token>

namespace cultivar {

std::span<const EmbeddedFile> generator_files();

// `count` sound pictures that differ from each other. They are seeds: they have no parents and no
// ids. It uses every core, and throws Cancelled on request.
std::vector<Individual> invent(std::size_t count, Key key, const std::stop_token& stop = {});

} // namespace cultivar
