#include "app/ui/model/session/targets.hpp"
#include "render/formats/png.hpp"
#include "tests/support/l2_text.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/ui/alarm.hpp"

namespace cultivar::ui {
namespace {

TEST_CASE("a sketch is black where the pen went, the same way up, even for a single dot") {
    const Image picture = picture_of(Sketch{{{{0.1F, 0.25F}, {0.5F, 0.25F}}, {{0.75F, 0.75F}}}});
    const int quarter = picture.width / 4;
    CHECK(picture.at(quarter, quarter) == Pixel{0, 0, 0, 255});
    CHECK(picture.at(3 * quarter, 3 * quarter) == Pixel{0, 0, 0, 255});
    CHECK(picture.at(quarter, 3 * quarter) == Pixel{255, 255, 255, 255});
}

TEST_CASE("a large target is reduced in proportion, and a bad file leaves it in place") {
    const ScratchFolder folder;
    Alarm alarm;
    TargetFile target(alarm.wake());
    const auto open = [&](const std::filesystem::path& path) {
        target.open(path);
        alarm.run_until([&] { target.update(); }, [&] { return !target.is_reading(); });
    };
    constexpr Pixel teal{0, 128, 128, 255};
    open(folder.write("wide.png", encode_png(Image(1280, 400, teal))));
    CHECK(target.picture() == Image(640, 200, teal));

    open(folder.write("notes.png", "not a picture"));
    CHECK(contains(target.problem(), "notes.png"));
    CHECK(target.path() == folder / "wide.png");
}

} // namespace
} // namespace cultivar::ui
