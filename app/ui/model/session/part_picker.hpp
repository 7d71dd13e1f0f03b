// Finds the part of a grammar that drew a point of its picture.
#pragma once

#include "app/ui/model/background.hpp"
#include "core/genome.hpp"

#include <optional>

namespace cultivar::ui {

struct PickedPart {
    std::string name;    // of a system or a shape; empty if only the ground is there
    bool is_all = false; // the grammar has no other
};

// `right` and `down` run from 0 to 1 across the square that the picture is shown in. Throws Error
// and Cancelled.
PickedPart part_under(const Genome& genome, double right, double down,
                      const std::stop_token& stop = {});

// The same on another thread.
class PartPicker {
public:
    explicit PartPicker(Wake wake) : picked_(std::move(wake)) {}

    bool is_asking = false; // the viewer is to click the picture

    void pick(Genome genome, double right, double down);

    // Each answer once.
    std::optional<PickedPart> take();

private:
    Background<PickedPart> picked_;
};

} // namespace cultivar::ui
