#include "core/platform/machine.hpp"
#include "core/text/diagnostic.hpp"

#include <doctest/doctest.h>

#include <latch>

namespace cultivar {
namespace {

TEST_CASE("a library's functions can be called, and what is missing is named") {
    const SharedLibrary maths("libm.so.6");
    CHECK(reinterpret_cast<double (*)(double)>(maths.find("floor"))(2.5) == 2);
    CHECK_THROWS_WITH_AS(maths.find("no_such_function"), doctest::Contains("no_such_function"),
                         Error);
    CHECK_THROWS_WITH_AS(SharedLibrary("libabsent.so"), doctest::Contains("libabsent.so"), Error);
}

TEST_CASE("a thread that is started on another core may then use them all") {
    std::latch started(1);
    std::size_t cores = 0;
    std::jthread thread = start_on_another_core([&] {
        started.wait();
        cores = core_count();
    });
    started.count_down();
    thread.join();
    CHECK(cores == core_count());
}

} // namespace
} // namespace cultivar
