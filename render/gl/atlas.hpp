// One OpenGL texture that holds many pictures, each in a square slot. Texels are sRGB with
// straight alpha. Every member needs the atlas's context to be current.
#pragma once

#include "core/pictures/image.hpp"
#include "render/gl/handle.hpp"

#include <vector>

namespace cultivar {

struct UvBox {
    float left = 0, top = 0, right = 0, bottom = 0;
};

// A rectangle of a texture. A picture's top row is at `y`.
struct TexelBox {
    int x = 0, y = 0, width = 0, height = 0;
};

class Atlas {
public:
    // Each picture's edge is repeated this far outwards, so that filtering never reads a neighbour.
    static constexpr int gutter = 1;

    Atlas() = default;
    Atlas(int slot_count, int slot_size) { resize(slot_count, slot_size); }

    // Discards every picture. Slots are made smaller than asked if the texture would otherwise be
    // too large for the device: see `slot_size()`. Throws Error.
    void resize(int slot_count, int slot_size);

    int slot_count() const { return static_cast<int>(pictures_.size()); }
    int slot_size() const { return slot_size_; }
    unsigned texture() const { return texture_.name(); }

    // Where the picture last put in a slot lies; it need not be square or fill the slot.
    UvBox uv(int slot) const;

    // A picture larger than the slot is cropped.
    void upload(int slot, const Image& picture);

    // Records the size of a picture that the caller is about to draw, and returns its place.
    TexelBox place(int slot, int width, int height);

private:
    GlHandle texture_;
    int slot_size_ = 0;
    int width_ = 0, height_ = 0;
    std::vector<TexelBox> pictures_;
};

} // namespace cultivar
