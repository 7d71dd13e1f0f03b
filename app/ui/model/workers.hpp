// Background threads for the window. Work runs on one of them and returns its ending, which runs
// on the window's thread, so the model needs no locks.
#pragma once

#include "core/text/diagnostic.hpp"

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

namespace cultivar::ui {

using Ending = std::function<void()>;
using Work = std::function<Ending(const std::stop_token&)>;
using Failure = std::function<void(const Diagnostic&)>;

// Called from any thread when there is an ending to collect.
using Wake = std::function<void()>;

// Dropping a Job cancels its work, and its ending never runs.
class Job {
public:
    Job() = default;
    explicit Job(std::stop_source source) : source_(std::move(source)) {}
    Job(Job&&) noexcept = default;
    Job& operator=(Job&& other) noexcept {
        source_.request_stop();
        source_ = std::move(other.source_);
        return *this;
    }
    ~Job() { source_.request_stop(); }

private:
    std::stop_source source_{std::nostopstate};
};

class Workers {
public:
    Workers(unsigned threads, Wake wake);

    // Work starts in the order given. If it or its ending throws, `failure` is called instead.
    [[nodiscard]] Job start(Work work, Failure failure);

    // Runs the endings of finished work.
    void collect();

private:
    struct Task {
        Work work;
        Failure failure;
        std::stop_token stop;
        Ending ending;
    };

    void serve(const std::stop_token& closing);

    Wake wake_;
    std::mutex mutex_;
    std::condition_variable_any work_arrived_;
    std::deque<Task> waiting_, finished_;
    std::vector<std::jthread> threads_; // last, so that they are joined first
};

// Calls `action`, and `failure` with whatever it throws.
void attempt(const std::function<void()>& action, const Failure& failure);

} // namespace cultivar::ui
