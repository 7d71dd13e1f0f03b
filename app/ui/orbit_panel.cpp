#include "app/ui/orbit_panel.hpp"

#include "app/ui/kit/icons.hpp"
#include "app/ui/kit/redraw.hpp"
#include "app/ui/kit/thumbnails.hpp"

namespace cultivar::ui {

bool OrbitPanel::draw_picture(Rect square) {
    orbit_.update();
    const std::shared_ptr<const Rendering> picture = orbit_.picture(static_cast<int>(square.width));
    if (!picture) return false;
    const Image& image = picture->image;
    if (picture != uploaded_) {
        if (image.width > atlas_.slot_size()) atlas_.resize(1, image.width);
        atlas_.upload(0, image);
        uploaded_ = picture;
        note_texture_change();
    }
    draw_slot(atlas_, 0, square,
              {image.width, image.height, picture->growth.scene.background.a != white.a});
    return true;
}

void OrbitPanel::draw_hint(Rect square, std::string_view words) const {
    if (!orbit_.can_turn() || is_turning()) return;
    const std::string label = with_icon(icon::replace, words);
    badge(
        square.inset(px(8)).cut_bottom(px(24)).cut_right(text_size(label, Face::small).x + px(20)),
        label, tone::text);
}

std::optional<Genome> OrbitPanel::follow(ImGuiMouseButton button, bool is_pointed_at, float side) {
    if (ImGui::IsMouseClicked(button)) {
        is_held_ = is_pointed_at;
        has_dragged_ = false;
    }
    if (is_held_ && ImGui::IsMouseDragging(button, px(4)) && ImGui::IsMousePosValid() &&
        orbit_.can_turn()) {
        const ImVec2 moved = ImGui::GetMouseDragDelta(button, 0);
        orbit_.turn(moved.x / side, moved.y / side);
        orbit_.picture(static_cast<int>(side)); // so that it need not wait for the next frame
        has_dragged_ = true;
    }
    std::optional<Genome> turned;
    if (is_held_ && !ImGui::IsMouseDown(button)) {
        is_held_ = false;
        turned = orbit_.let_go();
    }
    return turned;
}

} // namespace cultivar::ui
