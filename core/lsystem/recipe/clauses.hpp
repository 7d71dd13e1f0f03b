// Cuts a recipe into its settings and rules, however they are spread over lines.
#pragma once

#include "core/lsystem/syntax/plain_text.hpp"
#include "core/lsystem/syntax/tree.hpp"

namespace cultivar::lsystem {

// Its views are into the recipe's plain text.
struct Clause {
    enum class Kind { setting, rule, bare };

    Kind kind = Kind::bare;
    std::string_view text;
    std::string_view key;   // of a setting, in its usual spelling; `#define` is one too
    std::string_view left;  // a rule's head, or the name after a key
    std::string_view right; // a rule's successor, or a setting's value
    RuleKind rule_kind = RuleKind::production;
    bool starts_line = false;
    std::vector<std::string> comments;
    std::string end_comment;
};

struct Clauses {
    std::vector<Clause> list;
    std::vector<std::string> closing_comments;
    std::vector<std::string_view> doubtful_slashes;
    bool is_programmable = false;
};

Clauses read_clauses(PlainText& text, bool is_programmable = false);

// The first of these characters that is outside parentheses, and braces if they `nest`.
std::size_t find_outside(std::string_view text, std::string_view characters, bool braces_nest);

bool looks_like_recipe(std::string_view text);

} // namespace cultivar::lsystem
