#include "core/language.hpp"

#include "core/cfdg/language.hpp"
#include "core/lsystem/dialect.hpp"
#include "core/text/strings.hpp"

#include <algorithm>

namespace cultivar {

std::span<const Language> languages() {
    static const std::vector<Language> table = [] {
        std::vector all{cfdg::cfdg_language()};
        for (const lsystem::Dialect& dialect : lsystem::dialects()) all.push_back(dialect.language);
        return all;
    }();
    return table;
}

const Language* language_named(std::string_view name) {
    const auto found = std::ranges::find(languages(), name, &Language::name);
    return found == languages().end() ? nullptr : &*found;
}

const Language* language_with_extension(std::string_view extension) {
    const std::string lower = lower_case(extension);
    const auto found =
        std::ranges::find(languages(), lower == ".ls" ? ".l" : lower, &Language::extension);
    return found == languages().end() ? nullptr : &*found;
}

const Language& language_of(const Source& source) {
    if (lsystem::holds_parts(source.text)) return *language_named("l2");
    for (const Language& language : languages())
        if (language.recognises(source.text)) return language;
    if (const Language* language =
            language_with_extension(std::filesystem::path(source.name).extension().string()))
        return *language;

    std::vector<std::string> titles;
    for (const Language& language : languages()) titles.emplace_back(language.title);
    throw Error("this does not look like a grammar; Cultivar reads these: " + joined(titles, ", "),
                source.name);
}

} // namespace cultivar
