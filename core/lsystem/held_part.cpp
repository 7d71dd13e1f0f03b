#include "core/lsystem/held_part.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cultivar::lsystem {
namespace {

// Takes the last word off a text, with the white space after it.
std::string_view take_last_word(std::string_view& text) {
    text = text.substr(0, text.find_last_not_of(" \t\n") + 1);
    const std::size_t start = text.find_last_of(" \t\n;}/`") + 1;
    const std::string_view word = text.substr(start);
    text = text.substr(0, start);
    return word;
}

} // namespace

bool holds_parts(std::string_view text) {
    for (std::size_t at = 0; (at = text.find("```", at)) != text.npos; at = text.find('\n', at)) {
        std::string_view before = text.substr(0, at);
        take_last_word(before); // its name
        if (take_last_word(before) != "part") continue;
        const std::string_view line = before.substr(before.rfind('\n') + 1);
        if (line.find("//") == line.npos && line.find('#') == line.npos)
            return text.find("lscript") != text.npos;
    }
    return false;
}

std::size_t part_depth(std::string_view text) {
    std::size_t depth = 0;
    for (std::string fence(shortest_fence, '`');
         depth <= most_part_depth && text.find(fence) != text.npos; fence += '`')
        ++depth;
    return depth;
}

HeldGrammar::HeldGrammar(const HeldPart& part, const SourceFiles& files)
    : name_(part.name), source_{files[part.text_place.file].name, part.text},
      offset_(part.text_place.offset),
      fence_line_(files.diagnostic(Severity::error, part.text_place, {}).line - 1) {}

Diagnostic HeldGrammar::located(Diagnostic diagnostic) const {
    diagnostic.message = fmt::format("in the part '{}': {}", name_, diagnostic.message);
    diagnostic.line += fence_line_;
    diagnostic.column = std::max(diagnostic.column, 1);
    return diagnostic;
}

std::string HeldGrammar::tidy(Diagnostics& warnings) const {
    try {
        Diagnostics own;
        std::string text = language_of(source_).tidy(source_, own);
        for (Diagnostic& warning : own) warnings.push_back(located(std::move(warning)));
        return text;
    } catch (const Error& error) {
        throw Error(located(error.diagnostic()));
    }
}

Growth HeldGrammar::grow(const GrowOptions& options) const {
    try {
        Growth growth = language_of(source_).grow(source_, options);
        for (Diagnostic& warning : growth.report.warnings) warning = located(std::move(warning));
        return growth;
    } catch (const Error& error) {
        throw Error(located(error.diagnostic()));
    }
}

} // namespace cultivar::lsystem
