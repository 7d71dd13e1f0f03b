// Lets the pointer turn a large picture, if that is of a three-dimensional L-system.
#pragma once

#include "app/ui/kit/widgets.hpp"
#include "app/ui/model/orbit.hpp"
#include "render/gl/atlas.hpp"

namespace cultivar::ui {

class OrbitPanel {
public:
    explicit OrbitPanel(const Wake& wake) : orbit_(wake) {}

    // Call these in the order in which they stand here.
    void look_at(const Genome& genome) {
        orbit_.look_at(genome);
        orbit_.update();
    }
    bool shows(std::string_view text) const { return orbit_.subject().text == text; }

    // False, with nothing drawn, until the picture has been turned.
    bool draw_picture(Rect square);
    void draw_hint(Rect square, std::string_view words) const;

    // A drag starts if the button goes down while `is_pointed_at`. When it ends, this returns the
    // grammar with its new camera. `side` is the picture's, in pixels.
    std::optional<Genome> follow(ImGuiMouseButton button, bool is_pointed_at, float side);

    bool has_dragged() const { return has_dragged_; } // since the button last went down
    bool is_turning() const { return is_held_ && has_dragged_; }

private:
    Orbit orbit_;
    Atlas atlas_;
    std::shared_ptr<const Rendering> uploaded_;
    bool is_held_ = false, has_dragged_ = false;
};

} // namespace cultivar::ui
