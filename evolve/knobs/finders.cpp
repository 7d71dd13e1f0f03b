#include "evolve/knobs/finders.hpp"

#include "core/lsystem/turtle/settings.hpp"
#include "core/text/strings.hpp"
#include "evolve/operators/vary.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace cultivar {

Lexemes::Lexemes(std::string_view text, const Language& language)
    : text_(text), lexemes_(lexemes_of(text, language)) {
    std::erase_if(lexemes_, [](const Lexeme& one) { return one.kind == LexemeKind::comment; });
    closers_.assign(size(), size());
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < size(); ++i) {
        const char first = text[lexemes_[i].range.from];
        if (first == '(' || first == '[' || first == '{') {
            open.push_back(i);
        } else if ((first == ')' || first == ']' || first == '}') && !open.empty()) {
            closers_[open.back()] = i;
            open.pop_back();
        }
    }
}

TextRange Lexemes::range(std::size_t i) const {
    return i < size() ? lexemes_[i].range : TextRange{text_.size(), text_.size()};
}

bool Lexemes::is_word(std::size_t i) const {
    return is(i, LexemeKind::name) || is(i, LexemeKind::builtin) || is(i, LexemeKind::keyword);
}

bool Lexemes::starts_line(std::size_t i) const {
    return i == 0 || i >= size() ||
           TextRange{range(i - 1).to, range(i).from}.of(text_).find('\n') != text_.npos;
}

std::optional<Literal> Lexemes::number(std::size_t first, std::size_t end,
                                       Spelling spelling) const {
    const std::size_t last = end - 1;
    if (end <= first || !is(last, LexemeKind::number)) return std::nullopt;
    const bool negative = last > first;
    const bool has_minus = (*this)[last - 1] == "-" || (*this)[last - 1] == "−";
    if (negative &&
        !(has_minus && (last == first + 1 || (last == first + 2 && (*this)[first] == "0"))))
        return std::nullopt;
    const std::string_view digits = (*this)[last];
    double value = 0;
    if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc{})
        return std::nullopt;
    return Literal{{range(first).from, range(last).to}, negative ? -value : value, spelling};
}

std::string Lexemes::remark(std::size_t i) const {
    std::string_view gap = TextRange{range(i).to, range(i + 1).from}.of(text_);
    gap = gap.substr(0, gap.find('\n'));
    return std::string(trimmed(gap.substr(std::min(gap.find_first_not_of(" \t/#;"), gap.size()))));
}

Knob number_knob(Knob knob, Literal literal) {
    knob.literals = {literal};
    knob.range = literal.range;
    return knob;
}

void describe_turtle_setting(std::string_view name, Knob& knob) {
    for (const lsystem::TurtleSetting& setting : lsystem::turtle_settings()) {
        if (setting.key != name && setting.variable != name) continue;
        knob.note = setting.help;
        knob.travel = travel_between(setting.least, setting.most);
        knob.travel->unit = knob.note.starts_with("Degrees")   ? "°"
                            : knob.note.starts_with("Percent") ? "%"
                                                               : "";
    }
}

std::string label_from(std::string_view identifier) {
    std::string label(trimmed(in_words(identifier)));
    if (identifier.size() == 1) return std::string(identifier); // `f` is not `F`
    if (!label.empty() && label[0] >= 'a' && label[0] <= 'z') label[0] += 'A' - 'a';
    return label;
}

Role role_from_name(std::string_view identifier, std::string_view note, double value) {
    const std::string name = lower_case(identifier);
    const auto says = [&](std::string_view word) { return name.find(word) != name.npos; };
    if (name.ends_with("hue")) return Role::hue;
    if (says("angle") || says("turn") || says("heading") || note.starts_with("degrees"))
        return Role::angle;
    const bool is_plural =
        name.size() > 2 && name.ends_with('s') && !name.ends_with("ss") && !name.ends_with("us");
    if ((is_plural || says("count")) && value >= 1 && value == std::floor(value))
        return Role::count;
    return Role::amount;
}

} // namespace cultivar
