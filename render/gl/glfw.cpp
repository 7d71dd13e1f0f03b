#include "render/gl/glfw.hpp"

#include "core/platform/machine.hpp"

namespace cultivar {

void* find_in_glfw(const char* name) {
    static const SharedLibrary glfw("libglfw.so.3");
    return glfw.find(name);
}

} // namespace cultivar
