// Runs the built command as a user does: in a folder of its own, with no display.
#pragma once

#include "core/pictures/image.hpp"
#include "tests/support/contains.hpp"
#include "tests/support/scratch_folder.hpp"

#include <sys/types.h>

#include <cstdint>
#include <string>
#include <vector>

namespace cultivar {

using Words = std::vector<std::string>;

struct Outcome {
    int status = 0; // as a shell gives it: 128 and the signal, if one ended the process
    std::string out, err;
};

// Its folder starts with two small grammars, `twig.l2` and `ring.l2`, and with `broken.l2`.
class Shell {
public:
    Shell();

    Outcome run(const Words& words);
    std::string output_of(const Words& words); // fails the test unless the status is 0

    // The same for another program, found on the path.
    std::string tool(const Words& words);

    pid_t start(const Words& words); // one at a time
    Outcome finish(pid_t process);

    std::string read(const std::filesystem::path& name) const;
    Image picture(const std::filesystem::path& name) const;
    Words listing(const std::filesystem::path& name = ".") const; // sorted, hidden files too

    ScratchFolder folder;

    // For the commands that follow.
    std::string input;
    Words environment;
    bool unprivileged = false;  // not as root, whom no permission stops
    bool reader_gone = false;   // standard output is a pipe that nobody reads
    std::size_t disk_space = 0; // the most bytes in a file, if not zero

private:
    pid_t spawn(const char* path, Words arguments);

    ScratchFolder streams_;
};

// The values of a whole-numbered key, wherever it occurs in some JSON.
std::vector<std::int64_t> json_numbers(std::string_view json, std::string_view key);

} // namespace cultivar
