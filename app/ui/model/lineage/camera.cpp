#include "app/ui/model/lineage/camera.hpp"

#include <algorithm>
#include <cmath>

namespace cultivar::ui {
namespace {

constexpr float margin = 16; // points on the screen

// The middle nearest to `middle` from which a view of this size shows all from `low` to `high`.
double showing(double middle, double size, double low, double high) {
    return std::min(std::max(middle, high - size / 2), low + size / 2);
}

} // namespace

void Camera::set_viewport(Rect viewport, float scale) {
    viewport_ = viewport;
    scale_ = scale;
}

Rect Camera::on_screen(Rect area) const {
    const double k = pixels_per_point();
    const auto whole = [](double pixels) { return static_cast<float>(std::round(pixels)); };
    // The plane and the view are rounded apart, so that nothing shivers as it is panned.
    return {whole(area.x * k) - whole(x_ * k - viewport_.x - viewport_.width / 2),
            whole(area.y * k) - whole(y_ * k - viewport_.y - viewport_.height / 2),
            whole(area.width * k), whole(area.height * k)};
}

Rect Camera::visible() const {
    const float width = viewport_.width / pixels_per_point();
    const float height = viewport_.height / pixels_per_point();
    return {static_cast<float>(x_ - width / 2), static_cast<float>(y_ - height / 2), width, height};
}

void Camera::pan(float right, float down) {
    x_ -= right / pixels_per_point();
    y_ -= down / pixels_per_point();
}

void Camera::zoom_about(float x, float y, float factor) {
    const float right = x - viewport_.x - viewport_.width / 2;
    const float down = y - viewport_.y - viewport_.height / 2;
    pan(-right, -down);
    zoom_ = std::clamp(zoom_ * factor, least_zoom, most_zoom);
    pan(right, down);
}

void Camera::reveal(Rect area) {
    area = area.inset(-margin / zoom_);
    x_ = showing(x_, visible().width, area.x, area.right());
    y_ = showing(y_, visible().height, area.y, area.bottom());
}

void Camera::fit(Rect area) {
    const Rect room = viewport_.inset(margin * scale_);
    zoom_ = std::clamp(std::min(room.width / area.width, room.height / area.height) / scale_,
                       least_zoom, 1.F);
    x_ = area.x + area.width / 2;
    y_ = area.y + area.height / 2;
}

void Camera::confine(Rect area) {
    const float across = visible().width / 4, down = visible().height / 4;
    x_ = std::clamp<double>(x_, area.x - across, area.right() + across);
    y_ = std::clamp<double>(y_, area.y - down, area.bottom() + down);
}

} // namespace cultivar::ui
