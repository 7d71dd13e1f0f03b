// Pans and zooms over a plane.
#pragma once

#include "app/ui/model/layout.hpp"

namespace cultivar::ui {

class Camera {
public:
    static constexpr float least_zoom = 0.2F, most_zoom = 3;

    // Where on the screen it draws, at `scale` pixels to a point when not zoomed.
    void set_viewport(Rect viewport, float scale);

    float zoom() const { return zoom_; }
    float pixels_per_point() const { return zoom_ * scale_; }
    Rect on_screen(Rect area) const; // in whole pixels
    Rect visible() const;

    void pan(float right, float down); // pixels that the picture moves

    // What is under this pixel stays there.
    void zoom_about(float x, float y, float factor);

    // Moves as little as it can.
    void reveal(Rect area);

    // Centres the area, as large as it fits, but no larger than life.
    void fit(Rect area);

    // Keeps the middle of the view near enough to the area that some of it is in sight.
    void confine(Rect area);

private:
    Rect viewport_;
    float scale_ = 1, zoom_ = 1;
    double x_ = 0, y_ = 0; // the point in the middle
};

} // namespace cultivar::ui
