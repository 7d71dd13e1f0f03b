// Reads the items that are in sight, in the background, so that a folder of a thousand costs no
// more to show than one of thirty.
#pragma once

#include "app/ui/model/library/contents.hpp"
#include "app/ui/model/workers.hpp"

#include <map>

namespace cultivar::ui {

class Previews {
public:
    explicit Previews(Wake wake) : worker_(1, std::move(wake)) {}

    struct Known {
        Preview preview; // empty at first, and the old one while a changed file is read again
        std::optional<Diagnostic> problem;
    };

    // Valid until `drop_unwanted`.
    const Known& of(const Item& item);

    // Forgets, or cancels, whatever was not asked for since the last call.
    void drop_unwanted();

    // Takes in finished work. Call it whenever woken.
    void update() { worker_.collect(); }

private:
    struct Request {
        Known known;
        std::filesystem::file_time_type modified;
        bool wanted = true;
        Job job;
    };

    Workers worker_;
    std::map<Item::Key, Request> requests_;
};

} // namespace cultivar::ui
