#include "evolve/knobs/finders.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

namespace cultivar {
namespace {

struct Argument {
    std::string_view call;
    std::size_t index;
    std::string_view key, label;
    Role role = Role::amount;
};

constexpr Argument known_arguments[] = {
    {"F", 0, "length", "Line length"},
    {"F", 1, "width", "Line width"},
    {"F", 2, "colour", "Line colour"},
    {"f", 0, "move", "Move"},
    {"L", 0, "left", "Left turn", Role::angle},
    {"R", 0, "right", "Right turn", Role::angle},
    {"C", 0, "disc", "Disc size"},
    {"C", 1, "discColour", "Disc colour"},
    {"PU", 0, "fill", "Fill colour"},
    {"PU", 1, "outline", "Outline width"},
    {"PU", 2, "outlineColour", "Outline colour"},
    {"__hsv", 0, "hue", "Hue", Role::hue},
    {"__hsv", 1, "saturation", "Saturation", Role::share},
    {"__hsv", 2, "brightness", "Brightness", Role::share},
    {"__hsv", 3, "opacity", "Opacity", Role::byte},
    {"__rgb", 0, "red", "Red", Role::byte},
    {"__rgb", 1, "green", "Green", Role::byte},
    {"__rgb", 2, "blue", "Blue", Role::byte},
    {"__rgb", 3, "opacity", "Opacity", Role::byte},
};

class L2Finder {
public:
    explicit L2Finder(const Lexemes& words) : words_(words) {}

    std::vector<Knob> find() {
        for (std::size_t i = 0; i < words_.size(); ++i) {
            if (words_.is(i, LexemeKind::arrow)) note_head(i);
            if (calls_system(i)) note_call(i + 2);
        }
        for (std::size_t i = 0; i < words_.size(); ++i) i = visit(i);
        for (Knob& knob : knobs_)
            if (const auto use = uses_.find(knob.key); use != uses_.end() && knob.is_named)
                knob.role = use->second;
        return std::move(knobs_);
    }

private:
    // Brackets that are open. A variable's definition counts as one.
    struct Call {
        std::string_view name;
        std::size_t argument = 0, start = 0;
        bool is_system = false;
    };
    struct Head {
        std::string_view symbol;
        std::vector<std::string_view> parameters;
        bool interprets = false;
    };

    bool calls_system(std::size_t i) const {
        return words_[i] == "call" || words_[i] == "sublsystem" || words_[i] == "subsystem";
    }

    std::size_t statement_start(std::size_t i) const {
        while (i > 0 && words_[i - 1] != ";" && words_[i - 1] != "{" && words_[i - 1] != "}" &&
               !words_.is(i - 1, LexemeKind::arrow))
            --i;
        return i;
    }

    void note_head(std::size_t arrow) {
        const std::size_t start = statement_start(arrow);
        std::size_t symbol = start;
        for (std::size_t i = start; i < arrow && words_[i] != ":"; ++i)
            if (words_[i] == "<") symbol = i + 1;
        Head head{words_[symbol], {}, words_[arrow] == "-h>"};
        if (words_[symbol + 1] == "(")
            for (std::size_t i = symbol + 2; i < std::min(arrow, words_.closer(symbol + 1)); i += 2)
                head.parameters.push_back(words_[i]);
        parameters_.emplace(head.symbol, head.parameters);
        heads_[start] = std::move(head);
    }

    // Returns the last lexeme that it has dealt with.
    std::size_t visit(std::size_t i) {
        const std::string_view word = words_[i];
        if (const auto head = heads_.find(i); head != heads_.end()) rule_ = &head->second;
        if (word == "lsystem") system_ = words_[i + 1];
        if (word == ";" || word == "{" || word == "}") {
            calls_.clear();
            rule_ = nullptr;
            if (word == "}") system_ = {};
        } else if (words_.is(i, LexemeKind::variable) && words_[i + 1] == "=" && !rule_) {
            calls_ = {{word, 0, i + 2}};
        } else if (word == "(") {
            calls_.push_back({words_.is_word(i - 1) ? words_[i - 1] : "", 0, i + 1,
                              calls_system(i - 2) || words_[i - 2] == "lsystem"});
        } else if (calls_.empty()) {
            if (words_.is(i, LexemeKind::number) && words_[i - 1] == ":") add_weight(i);
        } else if (word == ")") {
            calls_.pop_back();
        } else if (word == ",") {
            calls_.back() = {calls_.back().name, calls_.back().argument + 1, i + 1,
                             calls_.back().is_system};
        } else if (words_.is(i, LexemeKind::variable)) {
            note_use(i);
        } else if (word == "__hsv" || word == "__rgb" || word == "__color") {
            if (add_colour(i)) return words_.closer(i + 1);
        } else if (words_.is(i, LexemeKind::number) && !(word == "0" && words_[i + 1] == "-")) {
            add_number(i);
        }
        return i;
    }

    bool ends_argument(std::size_t i) const {
        return words_[i] == "," || words_[i] == ")" || words_[i] == ";";
    }

    std::string variable_key(std::string_view system, std::string_view variable) const {
        variable.remove_prefix(variable.starts_with("$__") ? 3 : 1);
        return system.empty() ? std::string(variable) : fmt::format("{}.{}", system, variable);
    }

    // The key of the variable that a lexeme reads, unless it is a parameter or unknown.
    std::optional<std::string> variable_at(std::size_t i) const {
        if (!words_.is(i, LexemeKind::variable) ||
            (rule_ && std::ranges::count(rule_->parameters, words_[i].substr(1)) > 0))
            return std::nullopt;
        for (const std::string_view scope : {system_, std::string_view()})
            if (std::string key = variable_key(scope, words_[i]); numbers_.contains(key))
                return key;
        return std::nullopt;
    }

    // Named after the innermost call that means something to a reader.
    Knob knob_here() const {
        const auto nearest = calls_.rbegin() + std::min<std::ptrdiff_t>(std::ssize(calls_), 16);
        Knob knob{.key = "number", .label = "Number"};
        for (auto call = calls_.rbegin(); call != nearest; ++call) {
            if (call->name.starts_with('$')) return variable_knob(call->name);
            if (describe(*call, knob)) return placed(std::move(knob), call->is_system);
        }
        return placed(std::move(knob), false);
    }

    Knob variable_knob(std::string_view variable) const {
        return {.key = variable_key(system_, variable),
                .label = label_from(variable_key("", variable)),
                .group = label_from(system_),
                .is_named = true};
    }

    bool describe(const Call& call, Knob& knob) const {
        const std::string_view name = call.name == "__color" ? "__rgb" : call.name;
        const Argument* known = std::ranges::find_if(known_arguments, [&](const Argument& one) {
            return one.call == name && one.index == call.argument;
        });
        if (call.is_system) {
            knob = {.key = name == system_ ? "steps" : fmt::format("{}.steps", name),
                    .label = name == system_ ? "Steps" : label_from(name) + " steps",
                    .role = Role::steps};
        } else if (known != std::end(known_arguments)) {
            knob = {.key = std::string(known->key),
                    .label = std::string(known->label),
                    .role = known->role};
        } else if (name.empty() || name.starts_with("__")) {
            return false;
        } else {
            const auto head = parameters_.find(name);
            const bool has_name = head != parameters_.end() && call.argument < head->second.size();
            const std::string_view parameter = has_name ? head->second[call.argument] : "value";
            knob = {.key = fmt::format("{}.{}", name, parameter),
                    .label = fmt::format("{} {}", label_from(name), parameter),
                    .role = role_from_name(parameter, "", 0)};
        }
        return true;
    }

    Knob placed(Knob knob, bool is_steps) const {
        std::string place(system_.empty() ? "main" : system_);
        knob.group = label_from(system_);
        knob.is_named = is_steps && knob.key != "steps" && !rule_;
        if (rule_) {
            place += fmt::format(".{}{}", rule_->symbol, rule_->interprets ? "-h" : "");
            knob.group +=
                fmt::format(": {} {}", rule_->interprets ? "drawing" : "growing", rule_->symbol);
        } else if (!calls_.empty() && calls_[0].name.starts_with('$')) {
            const Knob variable = variable_knob(calls_[0].name);
            place = variable.key;
            knob.label = fmt::format("{} {}", variable.label, knob.key);
            knob.is_named = true;
        } else if (is_steps && !stepped_.contains(system_)) {
            knob.is_named = true;
        } else if (!knob.is_named) {
            knob.group += knob.group.empty() ? "Start" : ": start";
        }
        knob.key = place + '.' + knob.key;
        return knob;
    }

    void note_call(std::size_t open) {
        std::size_t i = open + 1;
        while (i < words_.closer(open) && i < open + 64 && words_[i] != ",")
            i = words_[i] == "(" ? words_.closer(i) : i + 1;
        if (words_[i] == ",") stepped_.insert(words_[open - 1]);
    }

    void note_use(std::size_t i) {
        const std::optional<std::string> variable = variable_at(i);
        if (!variable || calls_.back().start != i) return;
        const Role role = knob_here().role;
        const bool says_role = ends_argument(i + 1) ? role != Role::amount : role == Role::angle;
        if (says_role) uses_.emplace(*variable, role);
    }

    void add_number(std::size_t i) {
        Knob knob = knob_here();
        const Call& call = calls_.back();
        std::optional<Literal> literal;
        if (ends_argument(i + 1)) literal = words_.number(call.start, i + 1, Spelling::subtraction);
        if (literal && call.name.starts_with('$')) {
            knob.note = words_.remark(i + 1);
            knob.role = role_from_name(call.name, knob.note, literal->value);
            if (call.name.starts_with("$__")) describe_turtle_setting(call.name.substr(1), knob);
            numbers_[knob.key] = *literal;
        } else if (!literal) {
            literal = words_.number(i, i + 1, Spelling::magnitude);
            describe_term(i, knob);
        }
        if (literal) add(std::move(knob), *literal);
    }

    // A number that is only a part of its argument.
    void describe_term(std::size_t i, Knob& knob) const {
        const std::string_view before = words_[i - 1], after = words_[i + 1];
        const bool scales_chance =
            (after == "*" && (words_[i + 2] == "__random" || words_[i + 3] == "__random")) ||
            ((before == "*" || before == "/") && words_[i - 4] == "__random");
        const bool scales = before == "*" || after == "*" || after == "/";
        const std::string_view part = scales_chance   ? "randomness"
                                      : before == "/" ? "divisor"
                                      : scales        ? "factor"
                                                      : "offset";
        knob.key += fmt::format(".{}", part);
        knob.label += fmt::format(" {}", part);
        if (scales || before == "/" || knob.role == Role::hue) knob.role = Role::amount;
        if (!knob.is_named) return;
        knob.is_named = false;
        knob.group += knob.group.empty() ? "Formulas" : ": formulas";
    }

    void add_weight(std::size_t i) {
        if (const auto literal = words_.number(i, i + 1, Spelling::magnitude))
            add(placed({.key = "chance", .label = "Chance"}, false), *literal);
    }

    void add(Knob knob, Literal literal) {
        knobs_.push_back(number_knob(std::move(knob), literal));
    }

    // If each channel is a number, or a variable that is one.
    bool add_colour(std::size_t i) {
        const std::size_t end = words_.closer(i + 1);
        if (words_[i + 1] != "(" || end - i > 24) return false;
        Knob knob = knob_here();
        for (std::size_t first = i + 2, last = first; last <= end; ++last) {
            if (last < end && words_[last] != ",") continue;
            std::optional<Literal> channel = words_.number(first, last, Spelling::subtraction);
            if (const auto variable = variable_at(first); variable && last == first + 1)
                channel = numbers_.at(*variable);
            if (!channel) return false;
            knob.literals.push_back(*channel);
            first = last + 1;
        }
        if (knob.literals.size() != (words_[i] == "__color" ? 3 : 4)) return false;
        knob.model = words_[i] == "__hsv" ? KnobModel::hsv : KnobModel::rgb;
        knob.range = {words_.range(i).from, words_.range(end).to};
        if (words_[end + 1] == ";" && knob.is_named) knob.note = words_.remark(end + 1);
        knobs_.push_back(std::move(knob));
        return true;
    }

    const Lexemes& words_;
    std::map<std::size_t, Head> heads_; // by where they start
    std::map<std::string_view, std::vector<std::string_view>> parameters_;
    std::set<std::string_view> stepped_; // systems whose own steps are overruled by a caller

    std::string_view system_;
    const Head* rule_ = nullptr;
    std::vector<Call> calls_;
    std::map<std::string, Literal> numbers_;
    std::map<std::string, Role> uses_;
    std::vector<Knob> knobs_;
};

} // namespace

std::vector<Knob> l2_knobs(const Lexemes& words) {
    return L2Finder(words).find();
}

} // namespace cultivar
