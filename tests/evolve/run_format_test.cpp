#include "evolve/run/run.hpp"
#include "evolve/settings/json.hpp"
#include "tests/support/scratch_folder.hpp"

#include <doctest/doctest.h>

using namespace cultivar;

// The sample stands for users' files: never write it again. A new format gets a sample of its own.
TEST_CASE("a run file of format 1 opens whole, and can be bred on") {
    const std::filesystem::path samples = CULTIVAR_SOURCE_DIR "/tests/samples";
    const ScratchFolder folder;
    std::filesystem::copy_file(samples / "run-1.cultivar", folder / "a.cultivar");
    Run run = Run::open(folder / "a.cultivar");
    CHECK(run.settings() == settings_from_json(read_source(samples / "settings-1.json")));

    const auto cell = [&](IndividualId id, int fitness = 0, bool locked = false) {
        return Cell{run.individual(id), fitness, locked};
    };
    CHECK(run.generation(1) ==
          Generation{1, 0, 0, {cell(1, 5), cell(2, 3, true), cell(3), cell(4)}});
    CHECK(run.generation(2) == Generation{2, 1, 1, {cell(7), cell(2, 0, true), cell(1), cell(6)}});
    CHECK(run.generation(3) == Generation{3, 1, 1, {cell(1), cell(2, 0, true), cell(3), cell(4)}});
    CHECK(run.current() == 2);
    CHECK(run.favourites() == std::vector{cell(1, 5), cell(5, 4), cell(2, 3)});

    const Individual cross = run.individual(6);
    CHECK(cross.name == "twig");
    CHECK(cross.parents == std::vector<IndividualId>{1, 2});
    CHECK(cross.changes ==
          std::vector<Change>{
              {.subject = "took a turn from ring", .operator_name = "subtree-crossover"},
              {.subject = "green → teal", .operator_name = "colour"}});
    CHECK(grow(cross.genome, {}).scene.shapes.size() == 1 + 2 + 4 + 8);

    CHECK(run.generation(run.add_generation(2, next_generation(run.breeding(2)))).number == 2);
}
