#include "render/gl/program.hpp"

#include "core/text/diagnostic.hpp"

#include <fmt/core.h>
#include <glad/gl.h>

#include <array>

namespace cultivar {
namespace {

void require(const GlHandle& object, GLenum status, PFNGLGETSHADERIVPROC get_status,
             PFNGLGETSHADERINFOLOGPROC get_log, std::string_view name) {
    GLint succeeded = GL_FALSE;
    get_status(object.name(), status, &succeeded);
    if (succeeded == GL_TRUE) return;
    std::array<char, 1024> log{};
    get_log(object.name(), log.size(), nullptr, log.data());
    throw Error(fmt::format("the graphics driver refused the shader '{}'; use --renderer cpu\n{}",
                            name, log.data()));
}

} // namespace

GlHandle make_program(std::string_view name) {
    GlHandle program(glCreateProgram(), glDeleteProgram);
    for (const EmbeddedFile& file : shader_files()) {
        if (file.name.substr(0, file.name.find('.')) != name) continue;
        const GLenum stage = file.name.ends_with(".vert") ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER;
        const GlHandle shader(glCreateShader(stage), glDeleteShader);
        const char* text = file.bytes.data();
        const auto length = static_cast<GLint>(file.bytes.size());
        glShaderSource(shader.name(), 1, &text, &length);
        glCompileShader(shader.name());
        require(shader, GL_COMPILE_STATUS, glGetShaderiv, glGetShaderInfoLog, file.name);
        glAttachShader(program.name(), shader.name());
    }
    glLinkProgram(program.name());
    require(program, GL_LINK_STATUS, glGetProgramiv, glGetProgramInfoLog, name);
    return program;
}

} // namespace cultivar
