#include "app/ui/model/library/previews.hpp"

namespace cultivar::ui {

const Previews::Known& Previews::of(const Item& item) {
    const auto found = requests_.try_emplace(item.key());
    Request& request = found.first->second;
    request.wanted = true;
    if (!found.second && request.modified == item.modified) return request.known;

    request.modified = item.modified;
    Known* known = &request.known; // it lasts as long as the job
    request.job = worker_.start(
        [known, item](const std::stop_token& stop) {
            return [known, preview = preview_of(item, stop)] { *known = {preview}; };
        },
        [known](const Diagnostic& problem) { *known = {.problem = problem}; });
    return *known;
}

void Previews::drop_unwanted() {
    std::erase_if(requests_, [](const auto& request) { return !request.second.wanted; });
    for (auto& [key, request] : requests_) request.wanted = false;
}

} // namespace cultivar::ui
