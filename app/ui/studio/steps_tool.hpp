// The derivation: the word and its picture at each step, and which symbol came from which.
#pragma once

#include "app/ui/studio/tool.hpp"

namespace cultivar::ui {

std::unique_ptr<Tool> make_steps_tool(const ToolContext& context);

inline bool has_words(const Language& language) {
    return language.derive != nullptr;
}

} // namespace cultivar::ui
