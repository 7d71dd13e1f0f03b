#include "core/text/header.hpp"

#include "core/text/strings.hpp"

#include <fmt/core.h>

#include <charconv>

namespace cultivar {
namespace {

constexpr std::string_view marker = "// cultivar:";

// What follows the marker, in the comment lines that the text starts with.
std::optional<std::string_view> find_settings(std::string_view text) {
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n'), text.size() - 1) + 1;
        const std::string_view line = trimmed(text.substr(0, end));
        if (line.starts_with(marker)) return line.substr(marker.size());
        if (!line.empty() && !line.starts_with("//")) break;
        text.remove_prefix(end);
    }
    return {};
}

std::vector<std::string_view> words_of(std::string_view text, std::string_view gaps = " \t") {
    std::vector<std::string_view> words;
    for (std::size_t at = 0; (at = text.find_first_not_of(gaps, at)) != text.npos;
         at += words.back().size())
        words.push_back(text.substr(at, text.find_first_of(gaps, at) - at));
    return words;
}

} // namespace

bool has_header(std::string_view text) {
    return find_settings(text).has_value();
}

Header read_header(const Source& source, Diagnostics& warnings) {
    Header header;
    for (const std::string_view word : words_of(find_settings(source.text).value_or(""))) {
        const auto problem = [&](Severity severity, std::string message) {
            const Place place{0, static_cast<std::uint32_t>(word.data() - source.text.data())};
            return SourceFiles(source).diagnostic(severity, place, std::move(message));
        };
        const std::string_view value = word.substr(word.find('=') + 1);
        if (word.starts_with("seed=")) {
            const char* end = value.data() + value.size();
            const auto [stop, failure] = std::from_chars(value.data(), end, header.seed);
            if (failure != std::errc{} || stop != end)
                throw Error(problem(Severity::error, "a seed is a whole number, as in seed=123"));
        } else if (word.starts_with("frame=")) {
            if (value != "auto" && value != "fit" && value != "canvas")
                throw Error(problem(Severity::error, "a frame is auto, fit or canvas"));
            header.framing = value == "fit"      ? Framing::fit
                             : value == "canvas" ? Framing::canvas
                                                 : Framing::automatic;
        } else if (word.starts_with("pins=")) {
            for (const std::string_view pin : words_of(value, ",")) header.pins.emplace_back(pin);
        } else {
            warnings.push_back(problem(Severity::warning,
                                       "this setting and any after it are ignored; the known "
                                       "ones are seed=, frame= and pins="));
            break;
        }
    }
    return header;
}

std::string with_header_seed(std::string_view text, std::uint64_t seed) {
    return with_header_setting(text, "seed", std::to_string(seed));
}

std::string with_header_setting(std::string_view text, std::string_view key,
                                std::string_view value) {
    const std::string name = fmt::format("{}=", key);
    const std::string setting = value.empty() ? "" : fmt::format(" {}{}", name, value);
    const std::optional<std::string_view> settings = find_settings(text);
    if (!settings)
        return value.empty() ? std::string(text) : fmt::format("{}{}\n{}", marker, setting, text);

    // The seed comes first, then the other known settings, since an unknown word ends the reading.
    std::string before, after;
    for (const std::string_view word : words_of(*settings)) {
        const bool leads =
            word.starts_with("seed=") || (key == "pins" && word.starts_with("frame="));
        if (!word.starts_with(name)) (leads ? before : after) += fmt::format(" {}", word);
    }
    const auto start = static_cast<std::size_t>(settings->data() - text.data());
    return fmt::format("{}{}{}{}{}", text.substr(0, start), before, setting, after,
                       text.substr(start + settings->size()));
}

} // namespace cultivar
