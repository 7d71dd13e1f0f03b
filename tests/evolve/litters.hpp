// Short ways to breed and draw in tests.
#pragma once

#include "core/pictures/image.hpp"
#include "evolve/breeding.hpp"

namespace cultivar {

// Unrated parents with ids from 1.
Breeding breeding_of(std::span<const Genome> genomes, const Settings& settings = {}, Key key = 1);

// One child of any kind, unscreened. `father` may be null. It is made of whole parts only if the
// settings name their operators.
Individual child_of(const Genome& mother, const Genome* father, const Settings& settings, Key key);

Image thumbnail_of(const Genome& genome, int side = 64);

// The length of the sum of its shapes' places, which is 0 for a closed ring about the origin.
double imbalance_of(const Scene& scene);

} // namespace cultivar
