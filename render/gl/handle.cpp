#include "render/gl/handle.hpp"

#include "core/text/diagnostic.hpp"

#include <fmt/core.h>
#include <glad/gl.h>

namespace cultivar {
namespace {

GlHandle generate(void (*generator)(GLsizei, GLuint*), GlHandle::Release release) {
    GLuint name = 0;
    generator(1, &name);
    return {name, release};
}

} // namespace

GlHandle make_buffer() {
    return generate(glGenBuffers, [](GLuint name) { glDeleteBuffers(1, &name); });
}

GlHandle make_framebuffer() {
    return generate(glGenFramebuffers, [](GLuint name) { glDeleteFramebuffers(1, &name); });
}

GlHandle make_texture() {
    return generate(glGenTextures, [](GLuint name) { glDeleteTextures(1, &name); });
}

GlHandle make_vertex_array() {
    return generate(glGenVertexArrays, [](GLuint name) { glDeleteVertexArrays(1, &name); });
}

GlHandle make_texture(int width, int height, int internal_format) {
    GlHandle texture = make_texture();
    glBindTexture(GL_TEXTURE_2D, texture.name());
    glTexImage2D(GL_TEXTURE_2D, 0, internal_format, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 nullptr);
    if (glGetError() == GL_OUT_OF_MEMORY) {
        throw Error(fmt::format("the graphics card has no memory left for a {}x{} texture; close "
                                "other programs or make the window smaller",
                                width, height));
    }
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    return texture;
}

int largest_texture_size() {
    GLint size = 0;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &size);
    return size;
}

} // namespace cultivar
