#include "core/translation.hpp"

#include "core/lsystem/dialect.hpp"

namespace cultivar {

const Language& written_language(const Language& language) {
    const lsystem::Dialect* dialect = lsystem::dialect_of(language);
    return dialect ? *language_named(dialect->written_as) : language;
}

std::vector<const Language*> translations_of(const Language& language) {
    std::vector targets{&written_language(language)};
    if (lsystem::dialect_of(language) && language.name != "l2")
        targets.push_back(language_named("l2"));
    return targets;
}

std::string translate(const Source& source, const Language& target, Diagnostics& warnings) {
    const Language& language = language_of(source);
    if (&target == &written_language(language)) return language.tidy(source, warnings);
    const lsystem::Checked checked(*lsystem::dialect_of(language), source, warnings);
    return lsystem::dialect_of(target)->print(checked.grammar);
}

} // namespace cultivar
