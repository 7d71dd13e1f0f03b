// Every format, as people's editors, word processors and systems save it.
#include "tests/support/recipe_text.hpp"
#include "tests/support/scratch_folder.hpp"

#include <doctest/doctest.h>

namespace cultivar {
namespace {

// In Latin-1. Each turns by 22.5° somewhere, and has a minus sign.
constexpr std::pair<std::string_view, std::string_view> saved_samples[] = {
    {".L2", "// Zo\xeb\nlscript S {\n lsystem M(F L(22.5) F R(0 - 5) F) using Turtle2D { };\n main "
            "call M();\n};\n"},
    {".CFDG", "// Zo\xeb\nstartshape A\nshape A {\n SQUARE [r 22.5]\n CIRCLE [x -2]\n}\n"},
    {".LSYS", "# Zo\xeb\naxiom: F\nF -> F+F-F\nangle: 22.5\nn: 2\n"},
    {".L", "; Zo\xeb\nA {\n Angle 4\n Axiom F-D\\22.5D\n}\n"},
};

std::string replaced(std::string text, std::string_view part, std::string_view with) {
    for (std::size_t at = 0; (at = text.find(part, at)) != text.npos; at += with.size())
        text.replace(at, part.size(), with);
    return text;
}

std::string in_utf8(std::string_view latin) {
    return replaced(std::string(latin), "\xeb", "ë");
}

std::string in_utf16(std::string_view latin) {
    std::string bytes = "\xff\xfe";
    for (const char c : latin) bytes += {c, '\0'};
    return bytes;
}

TEST_CASE("every format draws the same however it was saved") {
    const ScratchFolder folder;
    for (const auto& [extension, latin] : saved_samples) {
        const std::string text = in_utf8(latin),
                          name = "my plants/fougère" + std::string(extension);
        const Scene expected = growth_of({"plain", text}).scene;
        REQUIRE(!expected.shapes.empty());
        for (const std::string& bytes :
             {std::string(latin), "\ufeff" + text, in_utf16(latin), replaced(text, "\n", "\r\n"),
              replaced(text, "\n", "\r"), replaced(text, " ", "\t"),
              replaced(text, " ", "\u00a0")}) {
            INFO(bytes);
            CHECK(growth_of(read_source(folder.write(name, bytes))).scene == expected);
        }
    }
}

TEST_CASE("a title, a typographic dash or a decimal comma is understood, or named as the cause") {
    for (const auto& [extension, latin] : saved_samples) {
        const std::string text = in_utf8(latin);
        const std::pair<std::string, std::string_view> changes[] = {
            {"My first plant\n" + text, "a title"},
            {replaced(text, "-", "–"), "type -"},
            {replaced(text, "22.5", "22,5"), "write a decimal with a point"}};
        for (const auto& change : changes) {
            const Source source{"mine" + std::string(extension), change.first};
            const std::string error = error_of(source);
            INFO(source.text, error);
            const bool is_understood =
                error.empty() && growth_of(source).scene == growth_of({"plain", text}).scene;
            CHECK((is_understood ||
                   contains(error.empty() ? warnings_of(source) : error, change.second)));
        }
    }
}

} // namespace
} // namespace cultivar
