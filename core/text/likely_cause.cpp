#include "core/text/likely_cause.hpp"

#include "core/text/strings.hpp"

#include <algorithm>

namespace cultivar {

std::string_view likely_cause(std::string_view text, std::size_t offset) {
    if (offset >= text.size()) return {};
    const std::string_view before = text.substr(0, offset), rest = text.substr(offset);
    const auto starts_with_any = [&](std::initializer_list<std::string_view> marks) {
        return std::ranges::any_of(marks,
                                   [&](std::string_view mark) { return rest.starts_with(mark); });
    };
    const auto is_figure = [](std::string_view character) {
        return character >= "0" && character <= "9";
    };
    if (rest[0] == ',' && offset > 0 && is_figure(before.substr(offset - 1)) &&
        is_figure(rest.substr(1, 1)))
        return "; write a decimal with a point, as in 22.5";
    if (starts_with_any({"–", "—", "−"})) return "; that is a typographic dash, so type -";
    if (starts_with_any({"“", "”", "„", "‘", "’"}))
        return "; those are typographic quotes, so type \"";

    const std::string_view line = rest.substr(0, rest.find('\n'));
    if (trimmed(before).empty() && line.find_first_of("{[;=") == line.npos)
        return "; if this line is a title, put // before it";
    return {};
}

} // namespace cultivar
