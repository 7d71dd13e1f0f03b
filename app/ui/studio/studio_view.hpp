// The Studio: one grammar's source, its picture, and tools that change it.
#pragma once

#include "app/ui/view.hpp"
#include "app/ui/workspace.hpp"

namespace cultivar::ui {

std::unique_ptr<WorkView> make_studio_view(Workspace& workspace, const Wake& wake);

// Whether the program last ended in the middle of an edit, which the Studio will then show.
bool studio_was_interrupted(const Workspace& workspace);

} // namespace cultivar::ui
