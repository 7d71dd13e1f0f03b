#include "render/gl/renderer.hpp"

#include "core/text/diagnostic.hpp"
#include "render/gl/program.hpp"

#include <glad/gl.h>

#include <cstddef>

namespace cultivar {
namespace {

constexpr int tile_size = 1024; // the largest texture that every OpenGL 3.3 device has

// Binds a framebuffer of ours for a while.
class Detour {
public:
    explicit Detour(const GlHandle& framebuffer) {
        glGetIntegerv(GL_VIEWPORT, viewport_);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer.name());
        glDisable(GL_SCISSOR_TEST);
    }
    Detour(const Detour&) = delete;
    ~Detour() {
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        glViewport(viewport_[0], viewport_[1], viewport_[2], viewport_[3]);
    }

private:
    GLint viewport_[4] = {};
};

void draw_into(GLuint texture) {
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        throw Error("the graphics driver cannot draw into a texture; use --renderer cpu");
    }
}

void describe_instances() {
    constexpr GLsizei stride = sizeof(QuadInstance);
    const auto at = [](std::size_t offset) {
        return reinterpret_cast<const void*>(offset); // NOLINT(performance-no-int-to-ptr)
    };
    glVertexAttribIPointer(0, 1, GL_UNSIGNED_INT, stride,
                           at(offsetof(QuadInstance, primitive.form)));
    glVertexAttribPointer(1, 4, GL_FLOAT, false, stride,
                          at(offsetof(QuadInstance, primitive.centre)));
    glVertexAttribPointer(2, 4, GL_FLOAT, false, stride, at(offsetof(QuadInstance, primitive.u)));
    glVertexAttribPointer(3, 4, GL_UNSIGNED_SHORT, true, stride,
                          at(offsetof(QuadInstance, colour)));
    glVertexAttribIPointer(4, 3, GL_INT, stride, at(offsetof(QuadInstance, first_edge)));
    for (GLuint attribute = 0; attribute <= 4; ++attribute) {
        glEnableVertexAttribArray(attribute);
        glVertexAttribDivisor(attribute, 1);
    }
}

template <class Element>
void fill_buffer(GLenum target, const GlHandle& buffer, const std::vector<Element>& elements) {
    glBindBuffer(target, buffer.name());
    glBufferData(target, static_cast<GLsizeiptr>(elements.size() * sizeof(Element)),
                 elements.data(), GL_STREAM_DRAW);
}

} // namespace

GlRenderer::GlRenderer()
    : shape_program_(make_program("shape")), develop_program_(make_program("develop")),
      instance_layout_(make_vertex_array()), no_layout_(make_vertex_array()),
      instance_buffer_(make_buffer()), edge_buffer_(make_buffer()), edge_texture_(make_texture()),
      framebuffer_(make_framebuffer()) {
    glBindVertexArray(instance_layout_.name());
    glBindBuffer(GL_ARRAY_BUFFER, instance_buffer_.name());
    describe_instances();
    glBindVertexArray(0);
}

void GlRenderer::draw(const DrawList& list, Atlas& atlas, int slot) {
    if (list.width <= 0 || list.height <= 0) return;
    const TexelBox place = atlas.place(slot, list.width, list.height);
    const Detour detour(framebuffer_);
    upload(list);
    paint(list, {0, 0, place.width, place.height});
    develop(atlas.texture(), place);
}

Image GlRenderer::read(const DrawList& list) {
    if (list.width <= 0 || list.height <= 0) return {};
    Image image(list.width, list.height);
    const GlHandle bytes = make_texture(tile_size, tile_size, GL_RGBA8);
    const Detour detour(framebuffer_);
    upload(list);
    for (int y = 0; y < list.height; y += tile_size) {
        for (int x = 0; x < list.width; x += tile_size) {
            const int width = std::min(tile_size, list.width - x);
            const int height = std::min(tile_size, list.height - y);
            paint(list, {x, y, width, height});
            develop(bytes.name(), {0, 0, width, height});
            glPixelStorei(GL_PACK_ROW_LENGTH, list.width);
            glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, &image.at(x, y));
            glPixelStorei(GL_PACK_ROW_LENGTH, 0);
        }
    }
    return image;
}

void GlRenderer::upload(const DrawList& list) {
    GLint most_edges = 0;
    glGetIntegerv(GL_MAX_TEXTURE_BUFFER_SIZE, &most_edges);
    fill_buffer(GL_ARRAY_BUFFER, instance_buffer_, list.instances);
    fill_buffer(GL_TEXTURE_BUFFER, edge_buffer_, list.edges);
    if (glGetError() == GL_OUT_OF_MEMORY || std::ssize(list.edges) > most_edges) {
        throw Error("this picture is over the graphics card's limit; use --renderer cpu");
    }
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_BUFFER, edge_texture_.name());
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32F, edge_buffer_.name());
}

void GlRenderer::paint(const DrawList& list, const TexelBox& tile) {
    if (const int size = std::max(tile.width, tile.height); size > canvas_size_) {
        canvas_ = make_texture(size, size, GL_RGBA32F);
        canvas_size_ = size;
    }
    draw_into(canvas_.name());
    glViewport(0, 0, tile.width, tile.height);
    const Colour& ground = list.background;
    const float alpha = static_cast<float>(ground.a) / 0xffff;
    const auto premultiplied = [&](float channel) { return channel / 0xffff * alpha; };
    glClearColor(premultiplied(ground.r), premultiplied(ground.g), premultiplied(ground.b), alpha);
    glClear(GL_COLOR_BUFFER_BIT);

    glUseProgram(shape_program_.name());
    glUniform4f(glGetUniformLocation(shape_program_.name(), "tile"), tile.x, tile.y, tile.width,
                tile.height);
    glEnable(GL_BLEND);
    glBlendEquation(GL_FUNC_ADD);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    glBindVertexArray(instance_layout_.name());
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(list.instances.size()));
    glDisable(GL_BLEND);
}

void GlRenderer::develop(unsigned texture, const TexelBox& place) {
    constexpr int gutter = Atlas::gutter;
    draw_into(texture);
    glViewport(place.x - gutter, place.y - gutter, place.width + 2 * gutter,
               place.height + 2 * gutter);
    glUseProgram(develop_program_.name());
    glUniform4i(glGetUniformLocation(develop_program_.name(), "place"), place.x, place.y,
                place.width, place.height);
    glBindTexture(GL_TEXTURE_2D, canvas_.name());
    glBindVertexArray(no_layout_.name());
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glBindVertexArray(0);
}

} // namespace cultivar
