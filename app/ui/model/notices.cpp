#include "app/ui/model/notices.hpp"

#include "app/ui/model/workers.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cultivar::ui {

void Notices::tell(std::string news) {
    news_ = std::move(news);
    news_expiry_ = Clock::now() + news_lifetime;
}

void Notices::report(const Diagnostic& problem) {
    if (std::ranges::find(problems_, problem) != problems_.end()) return;
    if (echo_) echo_(problem);
    const auto place = problem.severity == Severity::error
                           ? std::ranges::find(problems_, Severity::warning, &Diagnostic::severity)
                           : problems_.end();
    problems_.insert(place, problem);
}

void Notices::report(std::span<const Diagnostic> problems) {
    for (const Diagnostic& problem : problems) report(problem);
}

bool Notices::guard(const std::function<void()>& action) {
    bool succeeded = true;
    attempt(action, [&](const Diagnostic& problem) {
        report(problem);
        succeeded = false;
    });
    return succeeded;
}

std::string_view Notices::news(Clock::time_point now) const {
    return now < news_expiry_ ? std::string_view(news_) : std::string_view();
}

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string capitalised(std::string words) {
    if (!words.empty() && words[0] >= 'a' && words[0] <= 'z') words[0] += 'A' - 'a';
    return words;
}

} // namespace cultivar::ui
