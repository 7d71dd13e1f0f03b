#include "core/text/consent.hpp"
#include "tests/ui/sitting.hpp"

namespace cultivar::ui {

TEST_CASE_FIXTURE(Started, "ratings from two windows on one run are both kept, and both breed") {
    Sitting other(folder / "other shelf", {}, session.run_path());
    const GenerationId first = session.generation().id;
    const IndividualId mine = sitting.cells()[1].individual.id,
                       theirs = sitting.cells()[2].individual.id;
    session.rate(1, 4);
    session.look_ahead(Session::Clock::now() + Session::settling_time);
    other.session.rate(2, 5);
    session.breed();
    sitting.settle();

    const Generation rated = Run::open(session.run_path()).generation(first);
    CHECK(rated.cells[1].fitness == 4);
    CHECK(rated.cells[2].fitness == 5);
    for (const IndividualId parent : {mine, theirs})
        CHECK(std::ranges::any_of(sitting.cells(), [&](const Cell& cell) {
            return std::ranges::count(cell.individual.parents, parent) > 0;
        }));
}

TEST_CASE_FIXTURE(Started, "a seed that reads outside its folder is added only after consent") {
    folder.write("elsewhere/part", "// a part\n");
    const auto gift =
        folder.write("gift/a.l2", "include \"../elsewhere/part\";\n" + std::string(sprig_source));
    session.add_seeds({gift});
    sitting.settle();
    REQUIRE(sitting.notices.problems().size() == 1);
    const Diagnostic problem = sitting.notices.problems().front();
    const auto request = consent_wanted_by(problem);
    REQUIRE(request);
    CHECK(request->folder.filename() == "elsewhere");

    allow_folder(request->folder);
    CHECK(!consent_wanted_by(problem));
    session.add_seeds({request->grammar});
    sitting.settle();
    CHECK(contains(session.focused()->individual.genome.text, "a part"));
}

} // namespace cultivar::ui
