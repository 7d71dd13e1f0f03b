#include "tests/cli/shell.hpp"

#include "core/pictures/decode_image.hpp"
#include "core/platform/platform.hpp"

#include <doctest/doctest.h>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>

namespace cultivar {
namespace {

constexpr uid_t nobody = 65534;
constexpr int could_not_start = 127;

std::vector<char*> pointers_to(Words& words) {
    std::vector<char*> pointers;
    for (std::string& word : words) pointers.push_back(word.data());
    pointers.push_back(nullptr);
    return pointers;
}

bool redirect(int stream, const std::filesystem::path& path, int flags) {
    return ::dup2(::open(path.c_str(), flags | O_CLOEXEC, 0600), stream) == stream;
}

bool send_output_to_closed_pipe() {
    int ends[2];
    return ::pipe(ends) == 0 && ::close(ends[0]) == 0 && ::dup2(ends[1], STDOUT_FILENO) >= 0;
}

} // namespace

Shell::Shell() {
    for (const char* name : {"twig.l2", "ring.l2"})
        std::filesystem::copy_file(
            std::filesystem::path(CULTIVAR_SOURCE_DIR "/tests/samples") / name, folder / name);
    folder.write("broken.l2", "lscript S {\n  $a = ;\n}\n");
}

pid_t Shell::start(const Words& words) {
    Words arguments{"cultivar"};
    arguments.insert(arguments.end(), words.begin(), words.end());
    return spawn(CULTIVAR_PROGRAM, std::move(arguments));
}

std::string Shell::tool(const Words& words) {
    Words arguments{"env"};
    arguments.insert(arguments.end(), words.begin(), words.end());
    const Outcome outcome = finish(spawn("/usr/bin/env", std::move(arguments)));
    REQUIRE_MESSAGE(outcome.status == 0, words[0], ": ", outcome.err);
    CHECK(outcome.err == "");
    return outcome.out;
}

pid_t Shell::spawn(const char* path, Words arguments) {
    // A sanitizer's usual status is 1, which would pass for a refusal.
    Words variables{"ASAN_OPTIONS=exitcode=99", "UBSAN_OPTIONS=exitcode=99"};
    variables.insert(variables.end(), environment.begin(), environment.end());
    const std::vector<char*> argv = pointers_to(arguments), envp = pointers_to(variables);
    const auto in = streams_.write("in", input), out = streams_.write("out", ""),
               err = streams_.write("err", "");
    const rlimit file_size{disk_space, disk_space};

    const pid_t process = ::fork();
    if (process != 0) {
        REQUIRE(process > 0);
        return process;
    }
    // It is opened first, as another user may not be able to reach the build folder.
    const int program = ::open(path, O_RDONLY | O_CLOEXEC);
    for (const int number : {SIGINT, SIGPIPE}) std::signal(number, SIG_DFL);
    const bool ready =
        ::chdir(folder.path().c_str()) == 0 && redirect(STDIN_FILENO, in, O_RDONLY) &&
        redirect(STDOUT_FILENO, out, O_WRONLY) && redirect(STDERR_FILENO, err, O_WRONLY) &&
        (!reader_gone || send_output_to_closed_pipe()) &&
        (disk_space == 0 || ::setrlimit(RLIMIT_FSIZE, &file_size) == 0) &&
        (!unprivileged || ::geteuid() != 0 || ::setuid(nobody) == 0);
    if (ready) ::fexecve(program, argv.data(), envp.data());
    ::_exit(could_not_start);
}

Outcome Shell::finish(pid_t process) {
    int status = 0;
    REQUIRE(::waitpid(process, &status, 0) == process);
    return {WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status),
            read_file(streams_ / "out"), read_file(streams_ / "err")};
}

Outcome Shell::run(const Words& words) {
    return finish(start(words));
}

std::string Shell::output_of(const Words& words) {
    const Outcome outcome = run(words);
    REQUIRE_MESSAGE(outcome.status == 0, outcome.err);
    return outcome.out;
}

std::string Shell::read(const std::filesystem::path& name) const {
    return read_file(folder / name);
}

Image Shell::picture(const std::filesystem::path& name) const {
    return decode_image(read(name));
}

Words Shell::listing(const std::filesystem::path& name) const {
    Words names;
    for (const auto& entry : std::filesystem::directory_iterator(folder / name))
        names.push_back(entry.path().filename().string());
    std::ranges::sort(names);
    return names;
}

std::vector<std::int64_t> json_numbers(std::string_view json, std::string_view key) {
    const std::string label = '"' + std::string(key) + "\":";
    std::vector<std::int64_t> numbers;
    for (auto at = json.find(label); at != std::string_view::npos; at = json.find(label, at + 1))
        numbers.push_back(std::stoll(std::string(json.substr(at + label.size(), 24))));
    return numbers;
}

} // namespace cultivar
