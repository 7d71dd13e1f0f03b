#include "core/lsystem/derivation/derived_word.hpp"

#include <fmt/format.h>

#include <cmath>

namespace cultivar::lsystem {

std::string spell(const DerivedWord& word, const Program& program,
                  std::span<const std::string> symbols) {
    std::string text;
    for_each_module(word, program, [&](const Slot* module, const Head& head) {
        if (module != word.begin()) text += ' ';
        text += symbols[head_of(module)];
        for (std::size_t i = 1; i < head.size; ++i) {
            const double number = number_in(module[i]);
            text += i == 1 ? '(' : ',';
            // The sign of a zero or a NaN means nothing.
            text += fmt::to_string(number == 0 || std::isnan(number) ? std::abs(number) : number);
        }
        if (head.size > 1) text += ')';
    });
    return text;
}

} // namespace cultivar::lsystem
