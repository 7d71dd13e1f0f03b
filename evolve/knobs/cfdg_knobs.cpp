#include "evolve/knobs/finders.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace cultivar {
namespace {

struct AdjustmentTerm {
    std::string_view word, long_word, label;
    Role role = Role::amount;
};

// The first four are a colour's channels.
constexpr AdjustmentTerm adjustment_terms[] = {
    {"h", "hue", "hue", Role::hue},
    {"sat", "saturation", "saturation", Role::signed_share},
    {"b", "brightness", "brightness", Role::signed_share},
    {"a", "alpha", "opacity", Role::signed_share},
    {"x", "x", "across", Role::position},
    {"y", "y", "up", Role::position},
    {"r", "rotate", "turn", Role::angle},
    {"s", "size", "size"},
    {"skew", "skew", "skew", Role::skew},
    {"f", "flip", "mirror", Role::angle}};
constexpr std::string_view channel_leads[] = {" h ", " sat ", " b ", " a "};

const AdjustmentTerm* term_named(std::string_view word) {
    const AdjustmentTerm* found =
        std::ranges::find_if(adjustment_terms, [&](const AdjustmentTerm& term) {
            return term.word == word || term.long_word == word;
        });
    return found == std::end(adjustment_terms) ? nullptr : found;
}

class CfdgFinder {
public:
    explicit CfdgFinder(const Lexemes& words) : words_(words) {}

    std::vector<Knob> find() {
        for (std::size_t i = 0; i < words_.size(); ++i) i = visit(i);
        for (Knob& knob : knobs_)
            if (const auto use = uses_.find(knob.key); use != uses_.end()) knob.role = use->second;
        return std::move(knobs_);
    }

private:
    // Returns the last lexeme that it has dealt with.
    std::size_t visit(std::size_t i) {
        const std::string_view word = words_[i];
        const bool is_outside = i >= body_end_;
        if (opens_adjustment(i)) return visit_adjustment(i);
        if (word == "{" && is_outside) body_end_ = words_.closer(i);
        if (word == "(" && is_outside) return words_.closer(i);

        if ((word == "shape" || word == "rule" || word == "path") && is_outside) {
            const bool is_named = words_.is_word(i + 1) && !words_.is(i + 1, LexemeKind::keyword);
            if (is_named) shape_ = words_[i + 1];
            if (word == "rule")
                add_in_shape("chance", "Chance", Role::amount, i + (is_named ? 2 : 1));
        } else if (word == "loop") {
            const std::size_t count = words_[i + 2] == "=" ? i + 3 : i + 1;
            if (words_[count + 1] == "[") add_in_shape("repeats", "Repeats", Role::count, count);
        } else if (words_[i + 1] == "*" && words_.starts_line(i)) { // version 2's loop
            add_in_shape("repeats", "Repeats", Role::count, i);
        } else if (words_.is_word(i) && words_[i + 1] == "=" && words_[i - 1] != "loop" &&
                   words_[i + 2] != "=") {
            add_variable(i, is_outside);
        }
        return i;
    }

    bool opens_adjustment(std::size_t i) const {
        const std::size_t first = words_[i + 1] == "|" ? i + 2 : i + 1;
        const bool is_old =
            words_[i] == "{" && (term_named(words_[first]) || words_[first] == "z") &&
            words_[first + 1] != "=" && words_[first + 1] != "[" && words_[first + 1] != "{";
        const bool is_old_background = words_[i - 1] == "background";
        return (words_[i] == "[" && !words_.is(i + 1, LexemeKind::number)) || is_old ||
               is_old_background;
    }

    // A number that starts here and is a whole value, or an end of a range.
    std::optional<Literal> number_at(std::size_t i, std::size_t& end) const {
        end = i + (words_[i] == "-" ? 2 : 1);
        return words_.number(i, end, Spelling::plain);
    }

    bool continues_formula(std::size_t i) const {
        return words_.is(i, LexemeKind::sign) && words_[i] != "}";
    }

    void add_variable(std::size_t i, bool is_global) {
        std::size_t end = 0;
        const std::optional<Literal> literal = number_at(i + 2, end);
        const std::string_view name = words_[i];
        if (!literal || continues_formula(end) || name.starts_with("CF::")) return;
        const std::string note = words_.remark(end - 1);
        add({.key = is_global ? std::string(name) : fmt::format("{}.{}", shape_, name),
             .label = label_from(name),
             .group = is_global ? "" : label_from(shape_),
             .note = note,
             .is_named = true,
             .role = role_from_name(name, note, literal->value)},
            *literal);
        if (is_global) globals_.emplace(name, *literal);
    }

    void add_in_shape(std::string_view key, std::string_view label, Role role, std::size_t i) {
        if (role == Role::count) uses_.emplace(words_[i], role);
        if (const auto literal = words_.number(i, i + 1, Spelling::magnitude))
            add({.key = fmt::format("{}.{}", shape_, key),
                 .label = std::string(label),
                 .group = "In " + std::string(shape_),
                 .role = role},
                *literal);
    }

    std::size_t visit_adjustment(std::size_t open) {
        const std::size_t end = words_.closer(open);
        const bool is_setting = words_[open - 1] == "=" && words_[open - 2].starts_with("CF::");
        if (words_[open - 1] == "background" ||
            (is_setting && words_[open - 2] == "CF::Background")) {
            add_colour(
                open, {.key = "background", .label = "Background", .model = KnobModel::from_white});
            return end;
        }
        const bool starts = words_[open - 2] == "startshape";
        if (is_setting || (open >= body_end_ && !starts)) return end;

        const bool has_colour = starts && add_colour(open, {.key = "start.colour",
                                                            .label = "First colour",
                                                            .model = KnobModel::from_black});
        const std::string_view target = target_of(open);
        if (target.ends_with("TO") || target.ends_with("REL")) return end; // a point of a path
        for (std::size_t i = open + 1; i < end; ++i) {
            if (words_[i] == "(") i = words_.closer(i);
            const AdjustmentTerm* term = term_named(words_[i]);
            if (term && !(has_colour && term < adjustment_terms + std::size(channel_leads)))
                add_term(*term, i + 1, starts ? "start" : shape_, target);
        }
        return end;
    }

    // The shape that an adjustment is of.
    std::string_view target_of(std::size_t open) const {
        std::size_t i = open - 1;
        if (words_[i] == ")")
            for (int reach = 64; reach > 0 && words_.closer(i + 1) != open - 1; --reach) --i;
        const bool is_step = words_[i - 1] == "loop" || words_[i - 1] == "=" || !words_.is_word(i);
        return is_step ? "loop" : words_[i];
    }

    void add_term(const AdjustmentTerm& term, std::size_t i, std::string_view shape,
                  std::string_view target) {
        std::size_t first = i;
        while (words_[first] == "(" || words_[first] == "-") ++first;
        if (words_.is_word(first) && term.role == Role::angle)
            uses_.emplace(words_[first], term.role);
        // A loop's hue is added at each turn, so it is no colour of the rainbow.
        const Role role = term.role == Role::hue && target == "loop" ? Role::angle : term.role;
        std::size_t end = 0;
        for (std::optional<Literal> literal; (literal = number_at(i, end));) {
            const std::string_view before = words_[i - 1], after = words_[end];
            const auto spans = [](std::string_view sign) { return sign == ".." || sign == "…"; };
            const auto strays = [](std::string_view sign) { return sign == "+/-" || sign == "±"; };
            const std::string_view part = strays(before)  ? "randomness"
                                          : spans(after)  ? "from"
                                          : spans(before) ? "to"
                                                          : "";
            const char* gap = part.empty() ? "" : " ";
            add({.key =
                     fmt::format("{}.{}.{}{}{}", shape, target, term.word, *gap ? "." : "", part),
                 .label = fmt::format("{} {}{}{}", label_from(target), term.label, gap, part),
                 .group = shape == "start" ? "Start" : "In " + std::string(shape),
                 .role = strays(before) ? Role::amount : role},
                *literal);
            i = spans(after) || strays(after) ? end + 1 : end;
        }
    }

    // If each channel that is there is one number, or a global that is one.
    bool add_colour(std::size_t open, Knob knob) {
        const std::size_t close = words_.closer(open);
        if (close == words_.size() || words_[open + 1] == "[") return false;
        const std::size_t tail = words_.range(close - 1).to;
        for (const std::string_view lead : channel_leads)
            knob.literals.push_back({{tail, tail}, 0, Spelling::plain, lead});
        for (std::size_t i = open + 1; i < close; ++i) {
            const AdjustmentTerm* term = term_named(words_[i]);
            if (!term || term >= adjustment_terms + std::size(channel_leads)) continue;
            std::size_t end = 0;
            std::optional<Literal> channel = number_at(i + 1, end);
            if (const auto global = globals_.find(words_[i + 1]); global != globals_.end())
                channel = global->second;
            if (!channel || (end != close && !words_.is_word(end))) return false;
            knob.literals[term - adjustment_terms] = *channel;
        }
        knob.is_named = true;
        knob.range = {words_.range(open).from, words_.range(close).to};
        knobs_.push_back(std::move(knob));
        return true;
    }

    void add(Knob knob, Literal literal) {
        knobs_.push_back(number_knob(std::move(knob), literal));
    }

    const Lexemes& words_;
    std::string_view shape_;
    std::size_t body_end_ = 0; // of the rule or path that the lexeme is in
    std::map<std::string_view, Literal> globals_;
    std::map<std::string_view, Role> uses_;
    std::vector<Knob> knobs_;
};

} // namespace

std::vector<Knob> cfdg_knobs(const Lexemes& words) {
    return CfdgFinder(words).find();
}

} // namespace cultivar
