// Draws a litter or a generation, all at once.
#pragma once

#include "core/pictures/image.hpp"
#include "evolve/generation.hpp"

#include <filesystem>
#include <functional>

namespace cultivar::cli {

// Calls `use` with each individual's index and picture, on any thread, and warns of those that
// reach a limit.
void draw_each(std::span<const Individual> individuals, const GrowOptions& options,
               const std::function<void(std::size_t, Image)>& use);

std::vector<Individual> individuals_of(std::span<const Cell> cells);

// With any folders above it. Throws Error.
void make_folder(const std::filesystem::path& folder);

} // namespace cultivar::cli
