#include "app/ui/model/library/library_layout.hpp"
#include "app/ui/model/tour.hpp"
#include "core/platform/platform.hpp"
#include "tests/support/sprig.hpp"
#include "tests/window/desktop.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <set>

namespace cultivar {
namespace {

namespace fs = std::filesystem;

ui::Rect library_tile(std::size_t index) {
    return ui::library_layout({0, 0, 1280, 720}, 1).picture(index);
}

// A sprig's ground is pure white, as that of the built-in seeds, which are shown at first, is not.
void wait_for_sprigs(Desktop& desktop, std::size_t count) {
    const auto shows_sprig = [&](std::size_t tile) {
        const std::vector<Pixel> pixels = desktop.screenshot(library_tile(tile)).pixels;
        return std::ranges::count(pixels, 255, &Pixel::b) > std::ssize(pixels) / 2;
    };
    desktop.wait_until(std::to_string(count) + " sprigs are shown",
                       [&] { return shows_sprig(count - 1) && !shows_sprig(count); });
}

TEST_CASE_FIXTURE(Desktop,
                  "in the Library: search, rename, delete, undo, and start a run from two") {
    const fs::path project = home / "cultivar/projects/wood";
    for (const char* name : {"zq-ash.l2", "zq-elm.l2", "zq-oak.l2"})
        home.write(project / name, sprig_source);
    open({sprig});
    send("key ctrl+3 ctrl+f");
    type("zq\r");
    wait_for_sprigs(*this, 3);

    send(point_at(library_tile(2)) + "click 1 key Delete");
    wait_until("it is deleted", [&] { return !fs::exists(project / "zq-oak.l2"); });
    wait_for_sprigs(*this, 2);
    send("key ctrl+z");
    wait_for_sprigs(*this, 3);
    CHECK(read_file(project / "zq-oak.l2") == sprig_source);

    send(point_at(library_tile(0)) + "click 1 keydown ctrl " + point_at(library_tile(2)) +
         "click 1 keyup ctrl key Return");
    wait_until("the run has those two", [&] {
        std::set<std::string> names;
        for (const Cell& cell : saved_generation().cells) names.insert(cell.individual.name);
        return names == std::set<std::string>{"zq-ash", "zq-oak"};
    });

    send("key ctrl+3 " + point_at(library_tile(1)) + "click 1 key F2");
    type("larch\r");
    wait_until("it is renamed", [&] { return fs::exists(project / "larch.l2"); });
}

TEST_CASE_FIXTURE(Desktop, "a script goes from the Library to the Studio as its own file") {
    const fs::path script = home.write("cultivar/projects/wood/zq.l2", sprig_source);
    open({sprig});
    send("key ctrl+3 ctrl+f");
    type("zq\r");
    wait_for_sprigs(*this, 1);
    send("key Right ctrl+2");
    type("// mine\r");
    send("key ctrl+s");
    wait_until("it is saved", [&] { return read_file(script).starts_with("// mine\n"); });
}

TEST_CASE_FIXTURE(Desktop,
                  "the tour takes no click or key, follows them, and returns from the help") {
    const auto wait_for_tour = [&](std::size_t passed) {
        wait_until("the tour has passed " + std::to_string(passed),
                   [&] { return ui::Tour(home / "cultivar").passed() == passed; });
    };
    open({sprig});
    send(click(5) + "key Return");
    wait_for_generation(1);
    send(point_at(23) + "key 4");
    wait_for_fitness(23, 4);
    wait_for_tour(2);
    send("key F1 " + point_at({990, 654, 0, 0}) + "click 1");
    wait_for_tour(0);
}

} // namespace
} // namespace cultivar
