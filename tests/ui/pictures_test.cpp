#include "app/ui/model/list_settings.hpp"
#include "app/ui/model/pictures.hpp"
#include "tests/support/l2_text.hpp"
#include "tests/support/sprig.hpp"
#include "tests/ui/alarm.hpp"

namespace cultivar::ui {
namespace {

struct Growing {
    Ending paint(PictureKey, const Growth& growth, const std::stop_token&) {
        return [this, width = growth.scene.view.width] { delivered.push_back(width); };
    }
    void run_until(const std::function<bool()>& condition) {
        alarm.run_until([&] { pictures.update(); }, condition);
    }

    Genome sprig = genome_of(decode_source("sprig.l2", sprig_source));
    std::vector<int> delivered;
    Alarm alarm;
    Pictures pictures{std::bind_front(&Growing::paint, this), alarm.wake()};
};

TEST_CASE_FIXTURE(Growing, "only a picture that is still wanted arrives, once, at its own size" *
                               doctest::test_suite("threads")) {
    pictures.request(sprig, 100);
    for (int frame = 0; frame < 3; ++frame) {
        pictures.request(sprig, 137);
        pictures.drop_unwanted();
    }
    run_until([&] { return !delivered.empty(); });
    CHECK(delivered == std::vector{137});
}

TEST_CASE_FIXTURE(Growing, "a picture that cannot be grown is a failure with a reason") {
    const Genome broken{sprig.language, "lscript {"};
    pictures.request(broken, 64);
    run_until([&] { return pictures.failure(picture_key(broken, 64)) != nullptr; });
    CHECK(pictures.failure(picture_key(broken, 64))->line == 1);
    CHECK(delivered.empty());
}

TEST_CASE_FIXTURE(Growing, "the parts to choose among include chosen ones that have died out") {
    PartNames parts(alarm.wake());
    const Cell cells[] = {{{1, sprig}}};
    Names names;
    alarm.run_until([&] { names = parts.of(cells, {"Gone"}); }, [&] { return names.size() > 1; });
    CHECK(names == Names{"Gone", "Main"});
}

} // namespace
} // namespace cultivar::ui
