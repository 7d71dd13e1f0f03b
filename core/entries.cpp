#include "core/entries.hpp"

#include "core/language.hpp"
#include "core/lsystem/fractint/collection.hpp"
#include "core/text/strings.hpp"

#include <fmt/core.h>

namespace cultivar {
namespace {

constexpr std::size_t significant_characters = 18; // of a name, in Fractint

std::vector<lsystem::FractintEntry> listing_of(const SourceFiles& files, Diagnostics& warnings) {
    if (language_of(files[0]).name != "fractint") return {};
    return lsystem::fractint_entries(files, warnings);
}

} // namespace

std::vector<Entry> entries_of(const Source& source, Diagnostics& warnings) {
    const SourceFiles files(source);
    std::vector<Entry> entries;
    for (const lsystem::FractintEntry& entry : listing_of(files, warnings))
        entries.push_back({entry.name, lsystem::isolated(entry, files[0])});
    return entries;
}

Source entry_named(const Source& source, std::string_view name) {
    const SourceFiles files(source);
    Diagnostics about_others;
    const std::vector<lsystem::FractintEntry> entries = listing_of(files, about_others);
    if (entries.empty())
        throw Error("this has no entries to pick from; only Fractint collections do", source.name);
    for (const std::size_t length : {std::string::npos, significant_characters})
        for (const lsystem::FractintEntry& entry : entries)
            if (lower_case(entry.name.substr(0, length)) == lower_case(name.substr(0, length)))
                return lsystem::isolated(entry, files[0]);

    std::vector<std::string> names;
    names.reserve(entries.size());
    for (const lsystem::FractintEntry& entry : entries) names.push_back(entry.name);
    const std::string hint = suggestion(name, names);
    throw Error(fmt::format("there is no entry '{}'{}", name,
                            hint.empty() ? "; 'cultivar check' lists them" : hint),
                source.name);
}

} // namespace cultivar
