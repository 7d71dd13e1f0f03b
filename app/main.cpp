#include "app/cli/program.hpp"
#include "core/platform/platform.hpp"

int main(int argc, char** argv) {
    cultivar::end_cleanly_on_interrupt();
    const std::vector<std::string> words(argv + 1, argv + argc);
    return static_cast<int>(cultivar::cli::run_program(words));
}
