#include "app/ui/model/studio/live_picture.hpp"

#include "core/preview_budget.hpp"
#include "render/cpu/rasterise.hpp"

#include <algorithm>
#include <cmath>

namespace cultivar::ui {
namespace {

using namespace std::chrono_literals;

constexpr double coarse_pixels = 240 * 240;

// A picture that takes less than this is drawn in full at once.
constexpr auto quick_enough = 35ms;

// A first picture may go on for this long after it is out of date. If each move of a slider
// cancelled it, nothing would be seen until the slider stopped.
constexpr auto patience = 250ms;

GrowOptions options_for(const Shot& shot, bool coarse) {
    View view = shot.view.value_or(View{shot.side, shot.side});
    const double area = std::max(1.0, 1.0 * view.width * view.height);
    const double shrink = coarse ? std::min(1.0, std::sqrt(coarse_pixels / area)) : 1;
    view.width = std::max(1, static_cast<int>(std::ceil(view.width * shrink)));
    view.height = std::max(1, static_cast<int>(std::ceil(view.height * shrink)));
    view.scale *= shrink;
    return {.width = view.width,
            .height = view.height,
            .budget = preview_budget(view.width, view.height),
            .view = shot.view ? std::optional(view) : std::nullopt};
}

} // namespace

Grower grower_of(Source source, const Language& likely) {
    return [source = std::move(source), likely = &likely](GrowOptions options) {
        Rendering made{{likely, source.text}};
        attempt([&] { made.genome.language = &language_of(source); }, [](const Diagnostic&) {});
        options.traces = &made.traces;
        made.growth = made.genome.language->grow(source, options);
        Diagnostics reported;
        made.standing_alone = made.genome;
        if (!source.path.empty())
            made.standing_alone.text = made.genome.language->tidy(source, reported);
        return made;
    };
}

Rendering render_shot(const Grower& grower, const Shot& shot, bool coarse,
                      const std::stop_token& stop) {
    GrowOptions options = options_for(shot, coarse);
    options.stop = stop;
    Rendering made = grower(options);
    Scene& scene = made.growth.scene;
    if (options.view) scene.view = *options.view;
    if (made.traces.shapes.size() != scene.shapes.size()) made.traces = {};
    made.image = rasterise(scene, stop);
    made.coarse = coarse;
    made.framed = !shot.view;
    return made;
}

void LivePicture::follow(std::uint64_t version, const Shot& shot,
                         const std::function<Grower()>& make) {
    if (grower_ && version == version_ && shot == shot_) return;
    if (!grower_ || version != version_) grower_ = make();
    version_ = version;
    shot_ = shot;
    has_newer_ = true;
    if (stage_ != Stage::first) start(Stage::first);
}

void LivePicture::clear() {
    job_ = {};
    stage_ = Stage::idle;
    is_quick_ = has_newer_ = false;
    tried_ = shown_ = 0;
    grower_ = {};
    picture_.reset();
    problems_.clear();
}

void LivePicture::update() {
    workers_.collect();
    if (has_newer_ && Clock::now() - started_ > patience) {
        is_quick_ = false;
        start(Stage::first);
    }
}

void LivePicture::start(Stage stage) {
    stage_ = stage;
    has_newer_ = false;
    started_ = Clock::now();
    // After a pan or a zoom, the old picture is a better stand-in than a coarse one.
    const bool coarse = stage == Stage::first && !is_quick_ && (!picture_ || shown_ != version_);
    job_ = workers_.start(
        [this, coarse, grower = grower_, shot = shot_,
         version = version_](const std::stop_token& stop) {
            const Clock::time_point began = Clock::now();
            const auto made =
                std::make_shared<const Rendering>(render_shot(grower, shot, coarse, stop));
            return [this, version, made, took = Clock::now() - began] {
                if (!made->coarse) is_quick_ = took < quick_enough;
                arrive(version, made, made->growth.report.warnings);
            };
        },
        [this, version = version_](const Diagnostic& problem) { arrive(version, {}, {problem}); });
}

void LivePicture::arrive(std::uint64_t version, std::shared_ptr<const Rendering> made,
                         Diagnostics problems) {
    const bool refines = made && made->coarse;
    // A coarse picture's smaller budget is no fault of the grammar's.
    if (refines && made->growth.report.reached) problems.clear();
    problems_ = std::move(problems);
    tried_ = version;
    if (made) {
        picture_ = std::move(made);
        shown_ = version;
    }
    stage_ = Stage::idle;
    if (has_newer_ || refines) start(has_newer_ ? Stage::first : Stage::refining);
}

} // namespace cultivar::ui
