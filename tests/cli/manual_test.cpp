// The manual's examples, run as they stand, except that pictures are smaller.
#include "core/platform/platform.hpp"
#include "tests/cli/shell.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <map>
#include <sstream>

namespace cultivar {
namespace {

namespace fs = std::filesystem;

// Those in code blocks and within sentences. A synopsis has brackets or capitals, and a mere name
// has no file.
std::vector<std::string> examples_in(const std::string& page) {
    std::vector<std::string> found;
    std::istringstream lines(page);
    for (std::string line; std::getline(lines, line);) {
        for (const char* start : {"    cultivar ", "    seq ", "    ffmpeg "})
            if (line.starts_with(start)) found.push_back(line.substr(4));
        for (std::size_t at = 0; (at = line.find("`cultivar ", at)) != line.npos;) {
            ++at;
            found.push_back(line.substr(at, line.find('`', at) - at));
        }
    }
    std::erase_if(found, [](const std::string& command) {
        return !contains(command, ".") ||
               std::ranges::any_of(Words{"FILE", "RUN", "NAME"}, [&](const std::string& word) {
                   return contains(command, word);
               });
    });
    return found;
}

std::string with_small_pictures(std::string command) {
    constexpr std::string_view flag = "--size ";
    if (const std::size_t at = command.find(flag); at != command.npos)
        command.replace(at + flag.size(), command.find(' ', at + flag.size()) - at - flag.size(),
                        "48");
    return command;
}

// Stands in for the grammars that the reader is supposed to have.
void supply_inputs(const std::string& command, Shell& shell) {
    const std::map<std::string, std::string> samples{
        {".l2", shell.read("twig.l2")},
        {".lsys", shell.input},
        {".l", "Weed {\nAngle 12\nAxiom F\nF=F[+F]F\n}\n"},
        {".cfdg", "startshape A\nrule A { CIRCLE { } A { x 1 s 0.5 } }\n"}};
    std::istringstream words(command);
    for (std::string word, before; words >> word; before = word) {
        const auto sample = samples.find(fs::path(word).extension().string());
        if (before != "-o" && sample != samples.end() && !fs::exists(shell.folder / word))
            shell.folder.write(word, sample->second);
    }
}

TEST_CASE("every example command in the manual works" * doctest::test_suite("long")) {
    const fs::path root = CULTIVAR_SOURCE_DIR, first = root / "docs/command-line.md";
    std::vector<fs::path> pages{root / "README.md"};
    for (const auto& entry : fs::directory_iterator(root / "docs"))
        if (entry.path().extension() == ".md" && entry.path() != first)
            pages.push_back(entry.path());
    std::ranges::sort(pages);
    pages.insert(pages.begin(), first); // it starts the run that the others use

    Shell shell;
    shell.input = "axiom: X\nX -> F[+X]FFF[-X]\nangle: 20\niterations: 3\n";
    shell.environment = {"PATH=" + fs::path(CULTIVAR_PROGRAM).parent_path().string() +
                             ":/usr/bin:/bin",
                         "HOME=" + shell.folder.path().string()};
    for (const char* folder : {"docs", "seeds"})
        fs::create_directory_symlink(root / folder, shell.folder / folder);
    shell.folder.write("designs/fan.cfdg", read_file(root / "seeds/sea-fan.cfdg"));

    int count = 0;
    for (const fs::path& page : pages) {
        for (const std::string& command : examples_in(read_file(page))) {
            INFO(page.filename().string(), ": ", command);
            supply_inputs(command, shell);
            if (contains(command, "| parallel")) fs::remove_all(shell.folder / "frames");
            shell.tool(
                {"bash", "-o", "pipefail", "-c",
                 "{\n" + with_small_pictures(command) + "\n} 2>log || { cat log >&2; false; }"});
            ++count;
        }
    }
    CHECK(count > 20);
}

} // namespace
} // namespace cultivar
