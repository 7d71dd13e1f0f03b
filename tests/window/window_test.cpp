#include "core/platform/platform.hpp"
#include "render/cpu/rasterise.hpp"
#include "tests/support/l2_text.hpp"
#include "tests/support/sprig.hpp"
#include "tests/window/desktop.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <csignal>

namespace cultivar {
namespace {

namespace fs = std::filesystem;

bool has_individual(const Generation& generation, std::string_view name) {
    return std::ranges::any_of(generation.cells,
                               [&](const Cell& cell) { return cell.individual.name == name; });
}

// The share of pixels that are plainly different, away from the rounded edge.
double mismatch(const Image& a, const Image& b) {
    constexpr int edge = 4;
    int different = 0;
    for (int y = edge; y < a.height - edge; ++y)
        for (int x = edge; x < a.width - edge; ++x) {
            const Pixel p = a.at(x, y), q = b.at(x, y);
            different += std::abs(p.r - q.r) + std::abs(p.g - q.g) + std::abs(p.b - q.b) > 120;
        }
    return static_cast<double>(different) / (a.width * a.height);
}

TEST_CASE_FIXTURE(Desktop, "click, breed, go back, export, restart: the run is still there") {
    open({});
    send(click(8));
    wait_for_fitness(8, 3);
    const Individual liked = saved_generation().cells[8].individual;

    send("key Return");
    wait_for_generation(1);
    const Generation children = saved_generation();
    CHECK(children.cells.back().individual.parents.at(0) == liked.id);

    send("key ctrl+z");
    wait_for_generation(0);
    send("key ctrl+e");
    const std::string name = "liked" + std::string(liked.genome.language->extension);
    type(name + '\r');
    wait_until("it is exported", [&] { return fs::exists(home / name); });
    CHECK(read_file(home / name) == liked.genome.text);

    program->signal(SIGKILL);
    open({});
    CHECK(saved_generation().cells[8] == Cell{liked, 3});
    send("key ctrl+shift+z");
    wait_for_generation(1);
    CHECK(saved_generation() == children);
    send("key ctrl+q");
    CHECK(wait_for_exit() == 0);
    CHECK(program->output() == "");
}

TEST_CASE_FIXTURE(Desktop, "clicks and keys that all arrive between two frames all count") {
    open({sprig});
    const GenerationId first = saved_generation().id;
    program->signal(SIGSTOP);
    send(click(0) + click(1) + click(1) + click(2) + point_at(3) + "key 5 " + point_at(4) +
         "key KP_2 l Return " + click(5) + "key Return Return ctrl+z");
    program->signal(SIGCONT);

    wait_until("three generations are bred and one is gone back from", [&] {
        const Generation now = saved_generation();
        return now.number == 2 && saved_run().successor(now.id) != 0;
    });
    const std::vector<Cell> cells = saved_run().generation(first).cells;
    std::vector<int> fitnesses;
    for (std::size_t i = 0; i < 7; ++i) fitnesses.push_back(cells[i].fitness);
    CHECK(fitnesses == std::vector{3, 0, 3, 5, 2, 3, 0});
    CHECK(saved_generation().cells[4].individual == cells[4].individual);
}

TEST_CASE_FIXTURE(Desktop, "keys act on the focused cell unless the pointer is on another") {
    open({sprig});
    const IndividualId replaced = saved_generation().cells[7].individual.id;
    send("key Right Down r");
    wait_until("cell 7 is replaced",
               [&] { return saved_generation().cells[7].individual.id != replaced; });
    send("key space Right 4 space F1 1 Escape " + point_at(20) + "key 2");
    wait_for_fitness(20, 2);
    CHECK(saved_generation().cells[8].fitness == 4);
}

TEST_CASE_FIXTURE(Desktop, "keys work on German, French and Russian layouts") {
    // xdotool reads a number as a key code: 12 is the third digit key, and 25, 29 and 52 are
    // where a US keyboard has W, Y and Z.
    for (const auto& [layout, z] : {std::pair{"de", "29"}, {"fr", "25"}, {"ru", "52"}}) {
        program.reset();
        run({"setxkbmap", layout});
        open({sprig});
        send("key 12");
        wait_for_fitness(0, 3);
        send("key KP_Enter");
        wait_for_generation(1);
        send(std::string("key ctrl+") + z);
        wait_for_generation(0);
    }
}

TEST_CASE_FIXTURE(Desktop, "grammars come in by paste, drop and the chooser, and go out by copy") {
    open({sprig});
    set_clipboard(sprig_source);
    send("key ctrl+v");
    wait_until("it is pasted", [&] { return has_individual(saved_generation(), "pasted"); });

    send("key Return");
    wait_for_generation(1);
    drop(home.write("dropped.l2", sprig_source));
    wait_until("it is dropped", [&] { return has_individual(saved_generation(), "dropped"); });

    home.write("my art/chosen.l2", sprig_source);
    send("key ctrl+o");
    type("my art\rchosen.l2\r");
    wait_until("it is chosen", [&] { return has_individual(saved_generation(), "chosen"); });

    send(click(3) + "key ctrl+c");
    const std::string source = saved_generation().cells[3].individual.genome.text;
    wait_until("its source is copied", [&] { return clipboard() == source; });
}

TEST_CASE_FIXTURE(Desktop,
                  "a picture that was exported and is dropped on the window breeds again") {
    open({sprig});
    const Genome exported = saved_generation().cells[3].individual.genome;
    send(click(3) + "key ctrl+e");
    type("keepsake.svg\r");
    wait_until("it is exported", [&] { return fs::exists(home / "keepsake.svg"); });
    drop(home / "keepsake.svg");
    wait_until("it is back", [&] { return has_individual(saved_generation(), "keepsake"); });
    for (const Cell& cell : saved_generation().cells)
        if (cell.individual.name == "keepsake") CHECK(cell.individual.genome == exported);
}

TEST_CASE_FIXTURE(Desktop, "an export asks before it overwrites, and Enter keeps both") {
    open({sprig});
    home.write("mine.png", "precious");
    send("key ctrl+e");
    type("mine\r\r");
    wait_until("the copy is written", [&] { return fs::exists(home / "mine-2.png"); });
    CHECK(read_file(home / "mine.png") == "precious");
}

TEST_CASE_FIXTURE(Desktop,
                  "either renderer puts each picture in its cell, at the size of the cell") {
    for (const char* renderer : {"cpu", "gl"}) {
        open({sprig, "--renderer", renderer});
        const std::vector<Cell> cells = saved_generation().cells;
        for (const std::size_t cell : {0, 23}) {
            const int side = static_cast<int>(cell_area(cell).width);
            Image expected =
                rasterise(grow(cells[cell].individual.genome,
                               {.width = side, .height = side, .budget = thumbnail_budget})
                              .scene);
            expected.height = side - 24; // what is above the tag
            expected.pixels.resize(static_cast<std::size_t>(side) * expected.height);
            const ui::Rect area = cell_area(cell).cut_top(static_cast<float>(expected.height));
            wait_until(std::string("the cell is painted by ") + renderer,
                       [&] { return mismatch(screenshot(area), expected) < 0.004; });
        }
    }
}

TEST_CASE_FIXTURE(Desktop, "a broken seed is reported with its place, and the window carries on") {
    open({sprig, home.write("broken.l2", "lscript Broken {\n  ) oops\n};")});
    CHECK(contains(program->output(), "broken.l2:2:3: error:"));
    CHECK(contains(program->output(), ") oops"));
    send(click(0));
    wait_for_fitness(0, 3);
}

TEST_CASE_FIXTURE(Desktop, "without OpenGL 3.3 the program says so, and the run is kept") {
    open({sprig});
    send(click(1));
    wait_for_fitness(1, 3);
    launch({}, {"MESA_GL_VERSION_OVERRIDE=3.1"});
    CHECK(wait_for_exit() == 1);
    CHECK(contains(program->output(), "needs OpenGL 3.3"));
    CHECK(saved_generation().cells[1].fitness == 3);
}

TEST_CASE_FIXTURE(Desktop, "a damaged run that is asked for by name is refused and left alone") {
    const fs::path damaged = home.write("damaged.cultivar", "not a database");
    launch({"--run", damaged});
    CHECK(wait_for_exit() == 1);
    CHECK(contains(program->output(), "damaged.cultivar"));
    CHECK(read_file(damaged) == "not a database");
}

} // namespace
} // namespace cultivar
