// What the operating system lends a running program: libraries, cores and pages of memory.
#pragma once

#include <cstddef>
#include <functional>
#include <thread>

namespace cultivar {

// A library that is loaded while the program runs, and stays loaded. Both functions throw Error.
class SharedLibrary {
public:
    explicit SharedLibrary(const char* file);
    void* find(const char* name) const;

private:
    void* handle_;
};

// Hides a C function behind one of the same name, which finds it in `library()` on the first call.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define CULTIVAR_LOAD(library, name)                                                               \
    inline constexpr auto name = [](auto... arguments) {                                           \
        static const auto found = reinterpret_cast<decltype(&::name)>(library().find(#name));      \
        return found(arguments...);                                                                \
    }
// NOLINTEND(bugprone-macro-parentheses)

std::size_t core_count(); // that this process may use

// Left to itself, a new thread may share its maker's core for longer than a picture takes.
std::jthread start_on_another_core(std::function<void()> work);

inline constexpr std::size_t large_page = 2 << 20; // bytes

// Advises that this address will soon be written. It changes nothing, so any thread may do so.
void prepare_page(void* address);

} // namespace cultivar
