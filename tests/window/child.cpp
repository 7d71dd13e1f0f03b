#include "tests/window/child.hpp"

#include "core/platform/platform.hpp"

#include <doctest/doctest.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

namespace cultivar {

Child::Child(const Words& command, const Words& environment, std::filesystem::path log)
    : log_(std::move(log)) {
    Words words{"env"};
    words.insert(words.end(), environment.begin(), environment.end());
    words.insert(words.end(), command.begin(), command.end());
    std::vector<char*> arguments;
    for (std::string& word : words) arguments.push_back(word.data());
    arguments.push_back(nullptr);

    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, log_.c_str(),
                                     O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);
    const int failure = posix_spawnp(&process_, "env", &files, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&files);
    REQUIRE(failure == 0);
}

Child::~Child() {
    signal(SIGTERM);
    signal(SIGCONT);
    wait();
}

void Child::reap(int options) {
    int raw = 0;
    if (!status_ && waitpid(process_, &raw, options) == process_)
        status_ = WIFEXITED(raw) ? WEXITSTATUS(raw) : 128 + WTERMSIG(raw);
}

std::optional<int> Child::status() {
    reap(WNOHANG);
    return status_;
}

int Child::wait() {
    reap(0);
    return status_.value_or(-1);
}

void Child::signal(int number) {
    if (!status()) kill(process_, number);
}

std::string Child::output() const {
    return read_file(log_);
}

} // namespace cultivar
