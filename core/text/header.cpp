#include "core/text/header.hpp"

#include "core/text/strings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace cultivar {
namespace {

constexpr std::string_view marker = "// cultivar:";
constexpr std::string_view known_settings[] = {"seed=", "frame=", "pins=", "palette=", "replaces="};
constexpr std::size_t most_colours = 32;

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

// None if any is not a colour.
std::vector<Colour> colours_in(std::string_view list) {
    std::vector<Colour> colours;
    for (const std::string_view word : words_of(list, ",")) {
        const std::optional<Colour> colour = parse_colour(word);
        if (!colour) return {};
        colours.push_back(*colour);
    }
    return colours;
}

std::vector<TextRange> ranges_in(std::string_view list, const Source& source) {
    std::vector<TextRange> ranges;
    for (const std::string_view word : words_of(list, ",")) {
        const auto from = static_cast<std::size_t>(word.data() - source.text.data());
        ranges.push_back({from, from + word.size()});
    }
    return ranges;
}

std::string spelt(std::span<const Colour> colours) {
    std::vector<std::string> words;
    for (const Colour colour : colours)
        words.push_back(
            fmt::format("{:02x}{:02x}{:02x}", colour.r >> 8, colour.g >> 8, colour.b >> 8));
    return joined(words, ",");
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
        } else if (word.starts_with("palette=") || word.starts_with("replaces=")) {
            std::vector<Colour>& list =
                word.starts_with("palette=") ? header.palette.colours : header.palette.replaces;
            list = colours_in(value);
            if (list.size() < 2 || list.size() > most_colours)
                throw Error(
                    problem(Severity::error, fmt::format("this is a ground and 1 to {} inks, as in "
                                                         "palette=f4f1de,1f3a5f,e07a5f",
                                                         most_colours - 1)));
            if (&list == &header.palette.colours) header.palette_ranges = ranges_in(value, source);
        } else {
            warnings.push_back(problem(Severity::warning,
                                       "this setting and any after it are ignored; the known "
                                       "ones are seed=, frame=, pins=, palette= and replaces="));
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

    // The known settings come first, in their order, since an unknown word ends the reading.
    const auto rank = [](std::string_view word) {
        return std::ranges::find_if(
            known_settings, [&](std::string_view known) { return word.starts_with(known); });
    };
    std::string before, after;
    for (const std::string_view word : words_of(*settings))
        if (!word.starts_with(name))
            (rank(word) < rank(name) ? before : after) += fmt::format(" {}", word);
    const auto start = static_cast<std::size_t>(settings->data() - text.data());
    return fmt::format("{}{}{}{}{}", text.substr(0, start), before, setting, after,
                       text.substr(start + settings->size()));
}

std::string with_header_palette(std::string_view text, const Palette& palette) {
    return with_header_setting(with_header_setting(text, "palette", spelt(palette.colours)),
                               "replaces", spelt(palette.replaces));
}

void apply_palette(Scene& scene, const Header& header, const GrowOptions& options) {
    if (header.palette.colours.empty()) return;
    repaint(scene, header.palette);
    if (options.background) scene.background = *options.background;
}

} // namespace cultivar
