// All long work takes a `std::stop_token`, and unwinds by throwing when a stop is requested.
#pragma once

#include <exception>
#include <stop_token>

namespace cultivar {

struct Cancelled : std::exception {
    const char* what() const noexcept override { return "cancelled"; }
};

inline void throw_if_stopped(const std::stop_token& stop) {
    if (stop.stop_requested()) throw Cancelled{};
}

} // namespace cultivar
