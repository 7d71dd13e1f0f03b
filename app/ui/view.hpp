// One way of working on the run, which fills the window under the top bar.
#pragma once

#include "app/ui/model/input_queue.hpp"
#include "app/ui/model/layout.hpp"
#include "app/ui/model/shortcuts.hpp"
#include "evolve/generation.hpp"

#include <memory>
#include <string>

namespace cultivar::ui {

class WorkView {
public:
    virtual ~WorkView() = default;

    virtual void draw(Rect window) = 0;

    // A command that is not the whole window's, with the digit that was typed for `rate`.
    virtual void obey(Command command, int digit) = 0;

    // Whether it acted on an event, before that is taken for a command or given to ImGui.
    virtual bool takes(const InputEvent&) { return false; }

    // Whether the user has hold of a picture, so that the grid must not change yet.
    virtual bool holds_grid() const { return false; }

    // Another view is about to be shown.
    virtual void leave() {}

    // What to do next, in a sentence for the top bar.
    virtual std::string advice() const = 0;

    // What is exported, copied or read; null if there is nothing.
    virtual const Individual* subject() = 0;
};

// A view under its name in the top bar.
struct Tab {
    std::string_view name, help;
    Command command;
    std::unique_ptr<WorkView> view;
};

} // namespace cultivar::ui
