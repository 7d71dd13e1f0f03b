// A picture that follows something which keeps changing. It is drawn in the background, coarsely
// first unless it has been quick, and the last good one stays until there is a better.
#pragma once

#include "app/ui/model/workers.hpp"
#include "core/genome.hpp"
#include "core/pictures/image.hpp"
#include "core/scene/trace.hpp"

#include <chrono>
#include <memory>

namespace cultivar::ui {

// It never changes, so that workers can share it.
struct Rendering {
    Genome genome; // what was grown, word for word; it has no language if that was no grammar
    Growth growth; // the scene's view is the image's
    Traces traces; // empty unless there is one for each shape
    Genome standing_alone; // the same with its includes resolved, for export
    Image image;
    bool coarse = false;
    bool framed = true; // by its grammar, and not by a view that was asked for
};

// Fills in all but the image. It runs on another thread, and may throw Error.
using Grower = std::function<Rendering(const GrowOptions&)>;

// Recognises the source's language, or else tries `likely`.
Grower grower_of(Source source, const Language& likely);

// The pixels to fill: a square that the grammar frames as it likes, or else a view of the world.
struct Shot {
    int side = 0;
    std::optional<View> view;
    bool operator==(const Shot&) const = default;
};

// Throws Error and Cancelled.
Rendering render_shot(const Grower& grower, const Shot& shot, bool coarse,
                      const std::stop_token& stop = {});

class LivePicture {
public:
    explicit LivePicture(Wake wake) : workers_(2, std::move(wake)) {}

    // Call it as often as you like: `make` is called only when `version` or the shot is new.
    void follow(std::uint64_t version, const Shot& shot, const std::function<Grower()>& make);

    // Forgets the picture, and stops.
    void clear();

    // Takes in finished work. Call it whenever woken.
    void update();

    // Null until there has been a good one.
    const std::shared_ptr<const Rendering>& picture() const { return picture_; }

    // What the version that was tried last had wrong with it; an error means that the picture is
    // of an earlier one.
    const Diagnostics& problems() const { return problems_; }
    std::uint64_t tried_version() const { return tried_; }
    std::uint64_t shown_version() const { return shown_; }

    bool is_busy() const { return stage_ != Stage::idle; }

private:
    using Clock = std::chrono::steady_clock;
    enum class Stage { idle, first, refining };

    void start(Stage stage);
    void arrive(std::uint64_t version, std::shared_ptr<const Rendering> made, Diagnostics problems);

    Workers workers_; // two, so that one that is slow to stop holds nothing up
    Job job_;
    Stage stage_ = Stage::idle;
    Clock::time_point started_;
    bool is_quick_ = false, has_newer_ = false;

    std::uint64_t version_ = 0, tried_ = 0, shown_ = 0;
    Shot shot_;
    Grower grower_;
    std::shared_ptr<const Rendering> picture_;
    Diagnostics problems_;
};

} // namespace cultivar::ui
