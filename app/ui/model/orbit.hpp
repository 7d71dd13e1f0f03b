// Goes round a three-dimensional L-system. Its figure is derived once, so that each move of the
// camera costs only a projection.
#pragma once

#include "app/ui/model/background.hpp"
#include "app/ui/model/studio/live_picture.hpp"

namespace cultivar::ui {

class Orbit {
public:
    explicit Orbit(const Wake& wake) : solid_(wake), live_(wake) {}

    // Call it as often as you like. Any language will do.
    void look_at(const Genome& genome);
    const Genome& subject() const { return subject_; }

    // Takes in finished work. Call it whenever woken.
    void update();

    bool is_busy() const { return solid_.is_busy() || live_.is_busy(); }
    bool can_turn() const { return solid_.value() != nullptr; }

    // The figure follows a pointer that has moved so far since the last `let_go`, as shares of the
    // picture's width.
    void turn(double right, double down);

    // Of the figure as it has been turned, coarse at first. Null until there is one.
    std::shared_ptr<const Rendering> picture(int side);

    // The subject with the camera in its source, which is the subject from now on. Nothing if the
    // camera is where it was.
    std::optional<Genome> let_go();

private:
    struct Solid;
    struct Angles {
        double yaw = 0, pitch = 0;
        bool operator==(const Angles&) const = default;
    };

    Genome subject_;
    Background<Solid> solid_;
    LivePicture live_;
    std::optional<Angles> rest_; // as the subject has them; nothing until it is first turned
    Angles angles_;
    std::uint64_t moves_ = 0;
};

} // namespace cultivar::ui
