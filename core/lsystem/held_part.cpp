#include "core/lsystem/held_part.hpp"

#include "core/text/strings.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cultivar::lsystem {

bool holds_parts(std::string_view text) {
    for (std::size_t at = 0; (at = text.find("```", at)) != text.npos;) {
        const std::size_t start = text.rfind('\n', at) + 1;
        const std::string_view before = trimmed(text.substr(start, at - start));
        if (before.starts_with("part ") && trimmed(before.substr(4)).find(' ') == text.npos)
            return text.find("lscript") != text.npos;
        at = text.find('\n', at);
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
