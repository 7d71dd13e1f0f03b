#include "evolve/genes/former_keys.hpp"

#include "core/lexemes.hpp"
#include "core/lsystem/recipe/keys.hpp"
#include "core/lsystem/turtle/settings.hpp"
#include "evolve/genes/gene.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace cultivar {
namespace {

// Finds where each former key pointed. Its quirks are that release's, and must stay.
class FormerKeyFinder {
public:
    FormerKeyFinder(std::string_view text, const Language& language)
        : text_(text), lexemes_(lexemes_of(text, language)) {
        std::erase_if(lexemes_, [](const Lexeme& one) { return one.kind == LexemeKind::comment; });
    }

    std::map<std::string, std::size_t> find() {
        std::string_view head, symbol;
        std::size_t arguments_end = 0;
        for (std::size_t i = 0; i < lexemes_.size(); ++i) {
            if (starts_line(i)) arguments_end = 0;
            const bool in_arguments = i < arguments_end;
            if (!in_arguments && (starts_line(i) || word(i - 1) == ";" || word(i - 1) == ",")) {
                head = is_name(i) ? word(i) : "rule";
                const std::size_t found = offsets_.size(), end = add_setting(i);
                if (offsets_.size() > found) {
                    i = end - 1;
                    continue;
                }
            }
            if (word(i) == "(" && !in_arguments) arguments_end = closer(i), symbol = word(i - 1);
            if (!is(i, LexemeKind::number)) continue;
            const bool is_weight = word(i - 1) == ":"
                                       ? starts_line(i + 1)
                                       : word(i - 1) == "(" && is(i + 2, LexemeKind::arrow);
            const bool turns = symbol.find_first_of("+-&^\\/−") == 0;
            if (is_weight || in_arguments)
                add(fmt::format("{}.{}", head, is_weight ? "chance" : turns ? "turn" : "value"), i);
        }
        return std::move(offsets_);
    }

private:
    // These three return the first lexeme that they have no use for.
    std::size_t add_setting(std::size_t i) {
        if (word(i) == "#define") return add_value(std::string(word(i + 1)), i + 2);
        std::string spelling;
        std::size_t end = i;
        while (is_name(end) && end < i + 4 && (end == i || !starts_line(end)))
            spelling += word(end++);
        const std::string_view usual = lsystem::usual_key(spelling);
        if (word(end) == ":" || word(end) == "=") ++end;
        std::string key; // "start x" is "startX"
        for (std::size_t at = 0; at < usual.size(); ++at)
            key += usual[at] == ' ' ? static_cast<char>(std::toupper(usual[++at])) : usual[at];
        if (key.starts_with("colours") || key == "background") return add_colours(key, end);
        const bool takes_number =
            key == "iterations" || key == "random" ||
            (!key.empty() && std::ranges::count(lsystem::turtle_settings(), usual,
                                                &lsystem::TurtleSetting::key) > 0);
        return takes_number ? add_value(key, end) : end;
    }

    std::size_t add_value(const std::string& key, std::size_t i) {
        if (is(i, LexemeKind::colour)) return add_colours(key, i);
        if (word(i) == "-" || word(i) == "−") ++i;
        const bool has_decimal_comma = word(i + 1) == "," && is(i + 2, LexemeKind::number);
        if (is(i, LexemeKind::number) && !has_decimal_comma) add(key, i);
        return i + 1;
    }

    std::size_t add_colours(const std::string& key, std::size_t i) {
        for (; !starts_line(i); ++i) {
            if (word(i) == "hsv" && word(i + 1) == "(") {
                const std::size_t start = i;
                bool is_literal = true;
                i = closer(i + 1);
                for (std::size_t at = start + 2; at < i; ++at)
                    is_literal &= is(at, LexemeKind::number) || word(at) == ",";
                if (is_literal) add(key, start);
            } else if (parse_colour(word(i))) {
                add(key, i);
            } else if (word(i) != ",") {
                break;
            }
        }
        return i;
    }

    void add(const std::string& key, std::size_t i) {
        const int place = ++counts_[key];
        offsets_.emplace(place == 1 ? key : fmt::format("{}.{}", key, place),
                         lexemes_[i].range.from);
    }

    std::string_view word(std::size_t i) const {
        return i < lexemes_.size() ? lexemes_[i].range.of(text_) : "";
    }
    bool is(std::size_t i, LexemeKind kind) const {
        return i < lexemes_.size() && lexemes_[i].kind == kind;
    }
    bool is_name(std::size_t i) const {
        return is(i, LexemeKind::name) || is(i, LexemeKind::builtin) || is(i, LexemeKind::keyword);
    }
    bool starts_line(std::size_t i) const {
        return i == 0 || i >= lexemes_.size() ||
               TextRange{lexemes_[i - 1].range.to, lexemes_[i].range.from}.of(text_).find('\n') !=
                   text_.npos;
    }
    std::size_t closer(std::size_t i) const {
        for (int depth = 0; i < lexemes_.size(); ++i) {
            depth += word(i) == "(" ? 1 : word(i) == ")" ? -1 : 0;
            if (depth == 0) break;
        }
        return i;
    }

    std::string_view text_;
    std::vector<Lexeme> lexemes_;
    std::map<std::string, int> counts_;
    std::map<std::string, std::size_t> offsets_;
};

} // namespace

std::vector<std::string> with_present_keys(std::vector<std::string> pins, const Source& source) {
    const Language& language = language_of(source);
    if (language.name != "recipe") return pins;
    const std::map<std::string, std::size_t> offsets =
        FormerKeyFinder(source.text, language).find();
    const std::vector<Gene> genes = genes_of(source);
    std::vector<std::string> present;
    for (std::string& pin : pins) {
        const auto former = offsets.find(pin);
        if (former != offsets.end() && !gene_with_key(genes, pin))
            for (const Gene& gene : genes)
                if (gene.range.contains(former->second)) pin = gene.key;
        // Each channel of a colour had a key of its own.
        if (std::ranges::count(present, pin) == 0) present.push_back(std::move(pin));
    }
    return present;
}

} // namespace cultivar
