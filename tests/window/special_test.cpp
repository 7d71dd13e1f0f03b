// Dragging, Cross with…, Arrange and Surprise me, with real events.
#include "tests/window/desktop.hpp"

#include <doctest/doctest.h>

#include <algorithm>

namespace cultivar {
namespace {

using Ids = std::vector<IndividualId>;

// The first grid's ids count from 1. The next grid is small, so that it is quick to make.
struct FirstGrid : Desktop {
    FirstGrid() {
        const std::string path = home / "small.cultivar";
        run({CULTIVAR_PROGRAM, "run", "new", path, sprig, "--seed", "1"});
        Run made = Run::open(path);
        Settings settings = made.settings();
        settings.population = 4;
        made.set_settings(settings);
        open({path});
    }

    void check_cross_of(std::size_t mother, std::size_t father) {
        wait_for_generation(1);
        const std::vector<Cell> cells = saved_generation().cells;
        const Ids parents{static_cast<IndividualId>(mother + 1),
                          static_cast<IndividualId>(father + 1)};
        CHECK(Ids{cells[0].individual.id, cells[1].individual.id} == parents);
        CHECK(std::ranges::is_permutation(cells.back().individual.parents, parents));
    }

    static std::string drag(std::size_t from, std::size_t to) {
        return point_at(from) + "mousedown 1 " + point_at(to);
    }

    static constexpr const char* cross_button = "mousemove 1025 326 click 1 ";
    static constexpr const char* arrange_button = "mousemove 1185 326 click 1 ";
    static constexpr const char* surprise_button = "mousemove 1040 692 click 1 ";
};

bool is_invented(const Cell& cell) {
    return cell.individual.parents.empty() && cell.individual.name != "sprig";
}

TEST_CASE_FIXTURE(FirstGrid, "a drag lights its target, crosses the two, and makes no favourite") {
    const ui::Rect edge = cell_area(9).inset(-3).cut_left(1).centred(1, 1);
    const auto is_lit = [&] {
        const Pixel pixel = screenshot(edge).pixels[0];
        return pixel.r > pixel.b + 100;
    };
    CHECK(!is_lit());
    send(drag(2, 9));
    wait_until("the target is lit", is_lit);
    send("mouseup 1");
    check_cross_of(2, 9);
    CHECK(saved_run().favourites().empty());
}

TEST_CASE_FIXTURE(FirstGrid, "Escape cancels a drag or a question, and a shaky click is a click") {
    send(drag(2, 9) + "key Escape mouseup 1 key x Escape " + point_at(5) +
         "mousedown 1 mousemove_relative 5 4 mouseup 1");
    wait_for_fitness(5, 3);
    CHECK(saved_run().favourites().size() == 1);
    send(drag(0, 1) + "mouseup 1"); // it would wait its turn behind any other cross
    check_cross_of(0, 1);
}

TEST_CASE_FIXTURE(FirstGrid, "Cross with… takes the next click for the second picture") {
    send(point_at(3) + "click 3 " + cross_button + click(14));
    check_cross_of(3, 14);
    CHECK(saved_run().favourites().empty());
}

TEST_CASE_FIXTURE(FirstGrid, "two pictures are crossed by keys alone") {
    send("key Right x Return Down Return");
    check_cross_of(1, 7);
}

TEST_CASE_FIXTURE(FirstGrid, "Arrange makes a grid from the focused picture alone") {
    send(click(8) + point_at(3) + "click 3 " + arrange_button);
    wait_for_generation(1);
    const std::vector<Cell> cells = saved_generation().cells;
    CHECK(cells[0].individual.id == 4);
    for (const Cell& cell : std::span(cells).subspan(1)) CHECK(cell.individual.parents == Ids{4});
}

TEST_CASE_FIXTURE(FirstGrid, "Surprise me invents all but the favourites, or a whole new run") {
    send(click(2) + surprise_button);
    wait_for_generation(1);
    const std::vector<Cell> cells = saved_generation().cells;
    CHECK((cells[2].individual.id == 3 && cells[2].fitness == 3));
    CHECK(std::ranges::count_if(cells, is_invented) == 3);

    send("key ctrl+n mousemove 490 419 click 1");
    wait_for_generation(0);
    CHECK(std::ranges::all_of(saved_generation().cells, is_invented));
}

} // namespace
} // namespace cultivar
