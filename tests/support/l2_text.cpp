#include "tests/support/l2_text.hpp"

#include <fmt/core.h>

namespace cultivar {

Source l2_script(std::string_view systems, std::string_view globals) {
    return {"test.l2",
            fmt::format("{} lscript Test {{\n{}\nmain call Main(); }};", globals, systems)};
}

Source l2_system(std::string_view axiom, int steps, std::string_view rules) {
    return l2_script(
        fmt::format("lsystem Main({}, {}) using Turtle2D {{\n{}\n}};", axiom, steps, rules));
}

Genome genome_of(const Source& source) {
    Diagnostics warnings;
    return make_genome(source, warnings);
}

std::string word_of(const Source& source, const GrowOptions& options, bool raw) {
    GrowthReport report;
    return language_of(source).derive(source, options, raw, report);
}

Growth growth_of(const Source& source, const GrowOptions& options) {
    return language_of(source).grow(source, options);
}

std::string error_of(const Source& source) {
    try {
        genome_of(source);
    } catch (const Error& error) {
        const std::string text = error.what();
        return text.substr(0, text.find('\n'));
    }
    return {};
}

} // namespace cultivar
