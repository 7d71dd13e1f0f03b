// Another program, which is fed bytes. It is started with a list of words, and never by a shell.
#pragma once

#include <cstdio>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace cultivar {

// Whether a folder of `$PATH` has such a program.
bool is_installed(std::string_view program);

class ChildProcess {
public:
    // `pulse` is called every so often while the child is waited for, and may throw. Throws Error.
    ChildProcess(std::span<const std::string> words, std::function<void()> pulse);
    ~ChildProcess(); // ends it, if it still runs
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;

    // False if it has stopped reading.
    bool feed(std::string_view bytes);

    // Ends its input, and returns whether it then succeeded.
    bool finish();

    std::string messages() const; // the start of what it has printed

private:
    std::function<void()> pulse_;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> log_;
    int input_ = -1, process_ = 0;
};

} // namespace cultivar
