#include "core/lsystem/syntax/plain_text.hpp"

#include "core/text/strings.hpp"

#include <algorithm>

namespace cultivar::lsystem {
namespace {

// Any character of the first string becomes the second.
constexpr std::pair<std::string_view, std::string_view> typography[] = {
    {"−–—‐‑‒―－", "-"},
    {"\t\f\v\u00a0\u2002\u2003\u2005\u2007\u2009\u200a\u202f\u3000", " "},
    {"\u00ad\u200b\u2060\ufeff¹²³⁴⁵⁶⁷⁸⁹⁰", ""}, // with the numbers of footnotes
    {"’‘′´", "'"},
    {"“”„″", "\""},
    {"∧ˆ", "^"},
    {"⟶⇒⟹↦➔➝➞", "→"},
    {"∗×·⋅", "*"},
    {"＋", "+"},
    {"≤", "<="},
    {"≥", ">="},
    {"≠", "!="},
    {"º˚◦", "°"},
    {"ϕΦ", "φ"},
    {"ϑΘ", "θ"},
    {"ϵ∅", "ε"},
};

constexpr std::string_view subscripts = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢₖₗₘₙₒₚᵣₛₜᵤᵥₓ",
                           subscript_letters = "0123456789aehiklmnoprstuvx";

std::string plain_form(std::string_view character) {
    if (const std::size_t at = subscripts.find(character);
        at != subscripts.npos && character.size() > 1)
        return {'_', subscript_letters[character_count(subscripts.substr(0, at))]};
    for (const auto& [fancy, plain] : typography)
        if (fancy.find(character) != fancy.npos) return std::string(plain);
    return std::string(character);
}

} // namespace

PlainText::PlainText(std::string_view original, std::uint32_t offset) {
    for (std::string_view rest = original; !rest.empty();) {
        const auto at = static_cast<std::uint32_t>(offset + original.size() - rest.size());
        const std::string_view character = first_character(rest);
        const bool is_power = (character == "²" || character == "³") && !text_.empty() &&
                              text_.back() != '\n' && text_.back() != ' ';
        if (skip(rest, "n\u0303")) {
            text_ += "ñ";
        } else {
            rest.remove_prefix(character.size());
            if (is_power) {
                text_ += character == "²" ? "^2" : "^3";
            } else if (character.size() == 1 && character[0] >= ' ') {
                text_ += character[0];
            } else {
                text_ += plain_form(character);
            }
        }
        offsets_.resize(text_.size(), at);
    }
    offsets_.push_back(static_cast<std::uint32_t>(offset + original.size()));
}

PlainText::PlainText(std::string_view implied, Place place)
    : text_(implied), offsets_(implied.size() + 1, place.offset) {}

void PlainText::blank(std::string_view part) {
    const auto first = text_.begin() + (part.data() - text_.data());
    std::replace_if(
        first, first + std::ssize(part), [](char c) { return c != '\n'; }, ' ');
}

std::string_view first_character(std::string_view text) {
    std::size_t size = std::min<std::size_t>(1, text.size());
    while (size < text.size() && is_continuation_byte(text[size])) ++size;
    return text.substr(0, size);
}

bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

bool skip(std::string_view& text, std::string_view start) {
    const bool is_there = text.starts_with(start);
    if (is_there) text.remove_prefix(start.size());
    return is_there;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t end = 0; (end = text.find(separator)) != text.npos;
         text.remove_prefix(end + 1))
        parts.push_back(text.substr(0, end));
    parts.push_back(text);
    return parts;
}

} // namespace cultivar::lsystem
