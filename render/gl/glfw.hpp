// GLFW, loaded when it is first called. With X11 it takes longer to load than a small picture takes
// to draw, and most commands never need it. Include this in place of GLFW's own header.
#pragma once

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

namespace cultivar {

void* find_in_glfw(const char* name); // throws Error

template <class Function>
struct GlfwFunction;

template <class Result, class... Arguments>
struct GlfwFunction<Result(Arguments...)> {
    const char* name;

    Result operator()(Arguments... arguments) const {
        return reinterpret_cast<Result (*)(Arguments...)>(find_in_glfw(name))(arguments...);
    }
};

// Each hides the function of its name. One that is missing here fails to link.
// NOLINTBEGIN(readability-identifier-naming, bugprone-macro-parentheses)
#define CULTIVAR_GLFW(name)                                                                        \
    inline constexpr GlfwFunction<decltype(::name)> name {                                         \
#name                                                                                      \
    }
CULTIVAR_GLFW(glfwCreateWindow);
CULTIVAR_GLFW(glfwDefaultWindowHints);
CULTIVAR_GLFW(glfwDestroyWindow);
CULTIVAR_GLFW(glfwGetClipboardString);
CULTIVAR_GLFW(glfwGetCurrentContext);
CULTIVAR_GLFW(glfwGetError);
CULTIVAR_GLFW(glfwGetFramebufferSize);
CULTIVAR_GLFW(glfwGetKeyName);
CULTIVAR_GLFW(glfwGetMonitorWorkarea);
CULTIVAR_GLFW(glfwGetPrimaryMonitor);
CULTIVAR_GLFW(glfwGetProcAddress);
CULTIVAR_GLFW(glfwGetTime);
CULTIVAR_GLFW(glfwGetWindowContentScale);
CULTIVAR_GLFW(glfwGetWindowSize);
CULTIVAR_GLFW(glfwGetWindowUserPointer);
CULTIVAR_GLFW(glfwInit);
CULTIVAR_GLFW(glfwMakeContextCurrent);
CULTIVAR_GLFW(glfwPollEvents);
CULTIVAR_GLFW(glfwPostEmptyEvent);
CULTIVAR_GLFW(glfwSetCharCallback);
CULTIVAR_GLFW(glfwSetClipboardString);
CULTIVAR_GLFW(glfwSetCursorEnterCallback);
CULTIVAR_GLFW(glfwSetCursorPosCallback);
CULTIVAR_GLFW(glfwSetDropCallback);
CULTIVAR_GLFW(glfwSetKeyCallback);
CULTIVAR_GLFW(glfwSetMouseButtonCallback);
CULTIVAR_GLFW(glfwSetScrollCallback);
CULTIVAR_GLFW(glfwSetWindowPos);
CULTIVAR_GLFW(glfwSetWindowRefreshCallback);
CULTIVAR_GLFW(glfwSetWindowSize);
CULTIVAR_GLFW(glfwSetWindowSizeLimits);
CULTIVAR_GLFW(glfwSetWindowTitle);
CULTIVAR_GLFW(glfwSetWindowUserPointer);
CULTIVAR_GLFW(glfwShowWindow);
CULTIVAR_GLFW(glfwSwapBuffers);
CULTIVAR_GLFW(glfwSwapInterval);
CULTIVAR_GLFW(glfwTerminate);
CULTIVAR_GLFW(glfwWaitEvents);
CULTIVAR_GLFW(glfwWaitEventsTimeout);
CULTIVAR_GLFW(glfwWindowHint);
CULTIVAR_GLFW(glfwWindowHintString);
CULTIVAR_GLFW(glfwWindowShouldClose);
#undef CULTIVAR_GLFW
// NOLINTEND(readability-identifier-naming, bugprone-macro-parentheses)

} // namespace cultivar
