#include "core/text/credits.hpp"

#include "core/text/strings.hpp"

#include <algorithm>

namespace cultivar {

bool is_credit(std::string_view comment) {
    constexpr std::string_view signs[] = {
        "copyright",     "©",     "(c)",  "licen", "author",
        "credit",        "http",  "www.", "@",     "creative commons",
        "public domain", "cc-by", "cc by"};
    const std::string text = lower_case(comment);
    if (std::ranges::any_of(signs,
                            [&](std::string_view sign) { return text.find(sign) != text.npos; }))
        return true;
    // "by" before a capital letter, as in "Fern, by Anna Atkins".
    for (std::size_t at = text.find("by "); at != text.npos; at = text.find("by ", at + 1)) {
        const bool starts_word = at == 0 || text[at - 1] < 'a' || text[at - 1] > 'z';
        if (starts_word && at + 3 < text.size() && text[at + 3] != comment[at + 3]) return true;
    }
    return false;
}

} // namespace cultivar
