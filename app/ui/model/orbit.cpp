#include "app/ui/model/orbit.hpp"

#include "core/lsystem/grow.hpp"
#include "core/lsystem/space/projection.hpp"
#include "core/lsystem/syntax/revision.hpp"
#include "core/lsystem/turtle/styles.hpp"
#include "core/preview_budget.hpp"
#include "core/scene/extent.hpp"

#include <cmath>

namespace cultivar::ui {

struct Orbit::Solid {
    lsystem::Revision grammar;
    lsystem::Figure figure;
    lsystem::TurtleSettings settings;
    Header header;
};

void Orbit::look_at(const Genome& genome) {
    if (genome == subject_) return;
    subject_ = genome;
    rest_.reset();
    live_.clear();
    solid_.clear();
    const lsystem::Dialect* dialect = lsystem::dialect_of(*genome.language);
    if (!dialect) return;
    solid_.start([dialect, genome](const std::stop_token& stop) -> std::shared_ptr<const Solid> {
        GrowthReport report;
        const lsystem::Checked checked(*dialect, source_of(genome), report.warnings);
        if (!checked.program.is_spatial) return nullptr;
        const GrowOptions options = checked.completed({.budget = thumbnail_budget, .stop = stop});
        const lsystem::Derivation derivation =
            grow_word(checked.program, options, false, {}, report);
        lsystem::Figure figure =
            trace_figure(derivation, checked.program, options.budget.modules, stop);
        if (figure.is_flat()) return nullptr;
        return std::make_shared<const Solid>(Solid{lsystem::Revision(checked), std::move(figure),
                                                   derivation.settings, checked.header});
    });
}

void Orbit::update() {
    solid_.update();
    live_.update();
}

void Orbit::turn(double right, double down) {
    constexpr double degrees_across = 180;
    if (!can_turn()) return;
    if (!rest_) rest_ = angles_ = {solid_.value()->settings.yaw, solid_.value()->settings.pitch};
    // Adding zero makes a negative one plain.
    const Angles turned{std::round(std::remainder(rest_->yaw - right * degrees_across, 360)) + 0.0,
                        std::round(std::clamp(rest_->pitch + down * degrees_across, -90.0, 90.0)) +
                            0.0};
    moves_ += turned != angles_;
    angles_ = turned;
}

std::shared_ptr<const Rendering> Orbit::picture(int side) {
    if (!rest_) return nullptr;
    live_.follow(moves_, {side}, [this]() -> Grower {
        return [solid = solid_.value(), angles = angles_](GrowOptions options) {
            lsystem::TurtleSettings settings = solid->settings;
            settings.yaw = angles.yaw;
            settings.pitch = angles.pitch;
            options.framing = solid->header.framing;
            lsystem::Drawing drawing = project(solid->figure, settings, options);
            apply_styles(drawing, settings);
            Rendering made{.growth = {std::move(drawing.scene)}};
            made.growth.scene.background = settings.background;
            apply_palette(made.growth.scene, solid->header, options);
            cut_to_overdraw(made.growth.scene, options.budget.overdraw);
            return made;
        };
    });
    return live_.picture();
}

std::optional<Genome> Orbit::let_go() {
    if (!rest_ || *rest_ == angles_) return std::nullopt;
    rest_ = angles_;
    lsystem::Revision grammar = solid_.value()->grammar;
    grammar.set_global("__yaw", angles_.yaw);
    grammar.set_global("__pitch", angles_.pitch);
    return subject_ = grammar.printed();
}

} // namespace cultivar::ui
