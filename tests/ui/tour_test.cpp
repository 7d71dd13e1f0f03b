#include "app/ui/model/tour.hpp"
#include "tests/support/scratch_folder.hpp"

#include <doctest/doctest.h>

namespace cultivar::ui {
namespace {

TEST_CASE("the tour goes on when its user does what it suggests, and resumes after a restart") {
    const ScratchFolder folder;
    Tour tour(folder / "data");
    tour.saw(Command::export_files);
    CHECK(tour.points_at(Command::breed));
    tour.saw(Command::breed);
    CHECK(Tour(folder / "data").points_at(Command::rate));
    tour.next();
    tour.next();
    tour.saw(Command::export_files);
    CHECK(tour.stop() == nullptr);
}

TEST_CASE("a skipped tour stays away until it is asked for") {
    const ScratchFolder folder;
    Tour(folder.path()).skip();
    Tour tour(folder.path());
    CHECK(tour.stop() == nullptr);
    tour.restart();
    CHECK(tour.points_at(Command::breed));
}

TEST_CASE("the tour can be skipped where nothing can be written") {
    const ScratchFolder folder;
    Tour tour(folder.write("file", "") / "data");
    tour.skip();
    CHECK(tour.stop() == nullptr);
}

} // namespace
} // namespace cultivar::ui
