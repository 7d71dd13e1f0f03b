// Where the text in the Studio came from.
#pragma once

#include "evolve/generation.hpp"

#include <filesystem>

namespace cultivar::ui {

struct Origin {
    std::string name;                   // of the file or the seed, without an extension
    const Language* language = nullptr; // never null once something is open
    std::string text;                   // as it was when last opened, saved or sent
    std::filesystem::path file;         // empty if it is in none

    // The individual that an edit will be the child of. Its fingerprint tells it from the one with
    // the same number in another run.
    IndividualId parent = 0;
    std::uint64_t fingerprint = 0;
};

inline std::uint64_t fingerprint_of(const Genome& genome) {
    return std::hash<std::string>{}(genome.text);
}

} // namespace cultivar::ui
