#include "app/export.hpp"

#include "core/platform.hpp"
#include "core/text.hpp"
#include "render/formats/picture_format.hpp"

#include <fmt/core.h>

namespace cultivar {

std::vector<std::string> picture_extensions() {
    std::vector<std::string> extensions;
    for (const PictureFormat& format : picture_formats()) extensions.emplace_back(format.extension);
    return extensions;
}

Error unknown_extension(const std::filesystem::path& path, std::span<const std::string> known) {
    const std::string extension = path.extension().string();
    const std::string problem = extension.empty()
                                    ? "this name does not say what kind of file to write"
                                    : fmt::format("cannot write this as a '{}' file", extension);
    return Error(fmt::format("{}; end the name with {}", problem, joined(known, " or ")),
                 path.string());
}

GrowthReport export_genome(const Genome& genome, const std::filesystem::path& path,
                           const GrowOptions& options) {
    const std::string extension = path.extension().string();
    if (path == "-" || language_with_extension(extension) == genome.language) {
        write_file(path, genome.text);
        return {};
    }
    const PictureFormat* format = picture_format(extension);
    if (!format) {
        std::vector<std::string> known = picture_extensions();
        known.emplace(known.begin(), genome.language->extension);
        throw unknown_extension(path, known);
    }
    GrowOptions suited = options;
    suited.for_pixels = format->is_raster;
    // Grown as a source, so that a fault is an error and not a blank picture.
    const Growth growth = genome.language->grow(source_of(genome), suited);
    stream_file(path, [&](const ByteSink& out) { format->write(growth.scene, out, options.stop); });
    return growth.report;
}

std::string export_name(const Individual& individual) {
    constexpr std::size_t longest = 60; // bytes, well inside every file system's limit
    std::string name;
    for (const char c : lower_case(individual.name)) {
        if (name.size() >= longest && !is_continuation_byte(c)) break;
        const bool beyond_ascii = static_cast<unsigned char>(c) >= 0x80;
        if (beyond_ascii || (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9'))
            name += c;
        else if (!name.empty() && !name.ends_with('-'))
            name += '-';
    }
    if (name.ends_with('-')) name.pop_back();
    if (name.empty()) name = "cultivar";
    return individual.id == 0 ? name : fmt::format("{}-{}", name, individual.id);
}

} // namespace cultivar
