// What one picture can give to another: itself without its backdrop, or one of its parts.
#pragma once

#include "core/scene/motif.hpp"
#include "core/scene/palette.hpp"
#include "evolve/operators/genotype.hpp"

namespace cultivar {

struct Motif {
    std::string name; // of its shape or system, or else of its picture
    Genome genome;    // draws it alone
    Palette palette;  // the colours that it is seen in, and its grammar's own
    FigureBox box;
    double worth = 0;   // as a motif, beside the others of its picture
    double opacity = 1; // how far it covers the ground within its outline
    bool is_whole = false;
    bool is_slab = false;   // it is a filled rectangle, or stands on one
    bool has_masks = false; // shapes in the colour of its ground

    double slenderness() const { return box.width / box.size(); } // 1 if it is round
};

// "blossom-tree" as "BlossomTree", which no language reserves.
std::string identifier_for(std::string_view name);

// Those of any worth, the best first. Each is found by drawing it alone. `prefers_parts` is for a
// scene, or a picture that is already made of others. Throws Cancelled.
std::vector<Motif> motifs_of(const Genotype& genotype, std::string_view name, bool prefers_parts,
                             const std::stop_token& stop = {});

} // namespace cultivar
