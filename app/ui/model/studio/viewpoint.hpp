// Which part of a picture's world the Studio's canvas shows: the picture as its grammar frames it,
// until its user pans or zooms. Unlike Camera it works in the world's own units and in doubles,
// as it magnifies many thousands of times.
#pragma once

#include "app/ui/model/layout.hpp"
#include "app/ui/model/studio/live_picture.hpp"
#include "render/placement.hpp"

namespace cultivar::ui {

class Viewpoint {
public:
    // Scenes hold floats, whose digits run out beyond this.
    static constexpr double least_zoom = 0.25, most_zoom = 4096;

    // The whole canvas, and the square in it that a framed picture fits.
    void set_canvas(Rect canvas, Rect page);

    // Notes how the grammar frames its picture. It is ignored while roaming.
    void set_framed(const View& view);

    Rect canvas() const { return canvas_; }
    bool is_roaming() const { return roaming_; }
    double zoom() const { return roaming_ ? eye_.scale / framed_scale() : 1; }
    Shot shot() const;

    // All positions are pixels of the window.
    void pan(float right, float down);
    void zoom_about(float x, float y, double factor);
    void go_home() { roaming_ = false; }

    // Where a picture of this view belongs on the canvas.
    Rect place_of(const View& view) const;
    Vector world_at(float x, float y) const;
    Vector pixel_of(Vector world) const;

private:
    double framed_scale() const;
    View eye() const;
    void roam();

    Rect canvas_, page_;
    View framed_{1, 1}, eye_;
    bool roaming_ = false;
};

} // namespace cultivar::ui
