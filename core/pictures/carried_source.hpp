// An exported picture carries the grammar that drew it, near the start of the file and
// uncompressed. This finds it again; `render/formats` puts it there.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace cultivar {

struct CarriedSource {
    std::string name; // of a file that could hold it, such as "fern.l2"
    std::string text;
    bool operator==(const CarriedSource&) const = default;
};

// The keyword of a PNG's iTXt chunk, an SVG's element, and how a PDF's attachment begins.
inline constexpr std::string_view png_source_keyword = "Cultivar source";
inline constexpr std::string_view svg_source_element = "cultivar:source";
inline constexpr std::string_view pdf_source_opening =
    "<< /Type /EmbeddedFile /Subtype /text#2Fplain /Length ";

// Whether these are the first bytes of a PNG, an SVG or a PDF.
bool is_picture_file(std::string_view bytes);

// As much of a file as a grammar may be, or more if it is a picture. Throws Error.
std::string read_grammar_file(const std::filesystem::path& path);

// One, or several from a contact sheet. Throws Error, naming `file`, if there is none or it is
// damaged.
std::vector<CarriedSource> carried_sources(std::string_view bytes, const std::string& file);

} // namespace cultivar
