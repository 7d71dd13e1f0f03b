// The Studio's picture, which can be panned, zoomed and pointed at.
#pragma once

#include "app/ui/kit/widgets.hpp"
#include "app/ui/orbit_panel.hpp"
#include "app/ui/studio/tool.hpp"
#include "render/gl/atlas.hpp"

namespace cultivar::ui {

class CanvasPanel {
public:
    explicit CanvasPanel(const Wake& wake) : orbit_(wake) {}

    void draw(Studio& studio, Rect area, Tool& tool);

private:
    // An image that is uploaded once, however often it is drawn.
    struct Texture {
        void draw(std::shared_ptr<const Image> image, Rect place);

        Atlas atlas;
        std::shared_ptr<const Image> uploaded;
    };

    void draw_picture(const Studio& studio, Rect area);
    void draw_state(const Studio& studio, Rect area);
    void follow_pointer(Studio& studio, Rect area);
    void offer_orbit(Studio& studio, Rect area);

    OrbitPanel orbit_;
    Texture picture_, glow_;
    double idle_at_ = 0; // when a picture last came, or nothing was being drawn
    bool has_dragged_ = false;
};

} // namespace cultivar::ui
