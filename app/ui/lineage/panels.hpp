// The panels of the Lineage view, each in the file of its name.
#pragma once

#include "app/ui/model/lineage/camera.hpp"
#include "app/ui/model/lineage/lineage.hpp"
#include "app/ui/workspace.hpp"

namespace cultivar::ui {

// It pans, zooms and selects. Returns whether a picture was double-clicked.
bool draw_tree_panel(Workspace& workspace, Rect area, Lineage& lineage, Camera& camera);

// The selected individual beside its parents, with what changed in words and in its source.
void draw_step_panel(Workspace& workspace, Rect area, Lineage& lineage);

} // namespace cultivar::ui
