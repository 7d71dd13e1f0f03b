// A value that is worked out on another thread. The last one stays until the next has come.
#pragma once

#include "app/ui/model/workers.hpp"

#include <memory>

namespace cultivar::ui {

template <class Value>
class Background {
public:
    explicit Background(Wake wake) : worker_(1, std::move(wake)) {}

    // Abandons the work in progress. `make` takes a stop token, and returns a shared pointer.
    template <class Make>
    void start(Make make) {
        is_busy_ = true;
        job_ = worker_.start(
            [this, make = std::move(make)](const std::stop_token& stop) -> Ending {
                return [this, made = make(stop)] { settle(made, {}); };
            },
            [this](const Diagnostic& problem) { settle(nullptr, problem.message); });
    }

    void clear() {
        job_ = {};
        settle(nullptr, {});
    }

    // Takes in finished work. Call it whenever woken.
    void update() { worker_.collect(); }

    bool is_busy() const { return is_busy_; }
    const std::shared_ptr<const Value>& value() const { return value_; } // null after a failure
    const std::string& problem() const { return problem_; }

private:
    void settle(std::shared_ptr<const Value> value, std::string problem) {
        value_ = std::move(value);
        problem_ = std::move(problem);
        is_busy_ = false;
    }

    std::shared_ptr<const Value> value_;
    std::string problem_;
    bool is_busy_ = false;
    Workers worker_;
    Job job_;
};

} // namespace cultivar::ui
