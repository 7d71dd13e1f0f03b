// Names for what breeding adds to a grammar.
#pragma once

#include <string>

namespace cultivar {

// `wish`, or if that is taken its stem with the lowest free number: `leaf`, `leaf2`, `leaf3`, …
template <class IsTaken>
std::string first_free_name(std::string wish, const IsTaken& is_taken) {
    const std::string stem = wish.substr(0, wish.find_last_not_of("0123456789") + 1);
    for (int number = 2; is_taken(wish); ++number) wish = stem + std::to_string(number);
    return wish;
}

} // namespace cultivar
