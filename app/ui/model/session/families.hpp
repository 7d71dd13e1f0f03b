// The family of the focused individual, which is found in the background.
#pragma once

#include "app/ui/model/workers.hpp"
#include "evolve/judging/family.hpp"

namespace cultivar::ui {

class Families {
public:
    static constexpr std::size_t members = 5;

    explicit Families(Wake wake) : worker_(1, std::move(wake)) {}

    // Null until it is known, and for a grammar without randomness. The genome is the first member.
    // Asking about another member gives the same family, so its order holds while one is picked.
    const Family* of(const Genome& genome);

private:
    Family family_;
    Workers worker_;
    Job job_;
};

// "one style, varied layouts".
std::string in_words(const Family& family);

} // namespace cultivar::ui
