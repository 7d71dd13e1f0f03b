#include "app/ui/model/studio/viewpoint.hpp"

namespace cultivar::ui {

void Viewpoint::set_canvas(Rect canvas, Rect page) {
    canvas_ = canvas;
    page_ = page;
}

void Viewpoint::set_framed(const View& view) {
    if (!roaming_ && view.width > 0 && view.height > 0 && view.scale > 0) framed_ = view;
}

double Viewpoint::framed_scale() const {
    return framed_.scale * std::max(page_.width, 1.F) / std::max(framed_.width, framed_.height);
}

// The view whose pixels are the canvas's.
View Viewpoint::eye() const {
    View view = roaming_ ? eye_ : framed_;
    if (!roaming_) view.scale = framed_scale();
    view.width = static_cast<int>(canvas_.width);
    view.height = static_cast<int>(canvas_.height);
    return view;
}

Shot Viewpoint::shot() const {
    return roaming_ ? Shot{0, eye()} : Shot{static_cast<int>(page_.width)};
}

void Viewpoint::roam() {
    eye_ = eye();
    roaming_ = true;
}

void Viewpoint::pan(float right, float down) {
    if (right == 0 && down == 0) return;
    roam();
    eye_.centre_x -= right / eye_.scale;
    eye_.centre_y += down / eye_.scale;
}

void Viewpoint::zoom_about(float x, float y, double factor) {
    const Vector held = world_at(x, y);
    roam();
    eye_.scale = framed_scale() * std::clamp(zoom() * factor, least_zoom, most_zoom);
    const Vector slip = held - world_at(x, y);
    eye_.centre_x += slip.x;
    eye_.centre_y += slip.y;
}

Rect Viewpoint::place_of(const View& view) const {
    const double ratio = eye().scale / view.scale;
    const Vector size = Vector{1.0 * view.width, 1.0 * view.height} * ratio;
    const Vector corner = pixel_of({view.centre_x, view.centre_y}) - size * 0.5;
    // Whole pixels, or a picture of the canvas's own size would be blurred.
    const auto whole = [](double pixels) { return static_cast<float>(std::floor(pixels + 0.25)); };
    return {whole(corner.x), whole(corner.y), whole(size.x), whole(size.y)};
}

Vector Viewpoint::world_at(float x, float y) const {
    const View view = eye();
    return {view.centre_x + (x - canvas_.x - view.width / 2.0) / view.scale,
            view.centre_y - (y - canvas_.y - view.height / 2.0) / view.scale};
}

Vector Viewpoint::pixel_of(Vector world) const {
    const View view = eye();
    return {canvas_.x + view.width / 2.0 + (world.x - view.centre_x) * view.scale,
            canvas_.y + view.height / 2.0 - (world.y - view.centre_y) * view.scale};
}

} // namespace cultivar::ui
