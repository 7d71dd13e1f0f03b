// What the window has to tell its user: news, which passes, and problems, which stay until they
// are dismissed.
#pragma once

#include "core/text/diagnostic.hpp"

#include <chrono>
#include <functional>
#include <span>

namespace cultivar::ui {

class Notices {
public:
    using Clock = std::chrono::steady_clock;
    static constexpr std::chrono::seconds news_lifetime{5};

    // `echo` hears of each problem too.
    explicit Notices(std::function<void(const Diagnostic&)> echo = {}) : echo_(std::move(echo)) {}

    void tell(std::string news);
    void report(const Diagnostic& problem);
    void report(std::span<const Diagnostic> problems);

    // Calls `action` and reports whatever it throws. Returns whether it went well.
    bool guard(const std::function<void()>& action);

    void dismiss_problems() { problems_.clear(); }

    // Empty once it has expired.
    std::string_view news(Clock::time_point now) const;
    Clock::time_point news_expiry() const { return news_expiry_; }

    // Errors come before warnings.
    const Diagnostics& problems() const { return problems_; }

private:
    std::function<void(const Diagnostic&)> echo_;
    std::string news_;
    Clock::time_point news_expiry_;
    Diagnostics problems_;
};

// "1 seed", "3 seeds".
std::string counted(std::size_t count, std::string_view noun);

// With its first letter in upper case, if that is ASCII.
std::string capitalised(std::string words);

} // namespace cultivar::ui
