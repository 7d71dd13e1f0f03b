#include "app/ui/model/session/part_picker.hpp"

#include "app/ui/model/studio/tracing.hpp"
#include "evolve/operators/genotype.hpp"

namespace cultivar::ui {

PickedPart part_under(const Genome& genome, double right, double down,
                      const std::stop_token& stop) {
    constexpr int side = 320;
    const std::unique_ptr<Genotype> genotype = genotype_of(genome, {});
    Rendering picture{genotype->genome};
    picture.growth = grow(picture.genome, {.width = side,
                                           .height = side,
                                           .budget = thumbnail_budget,
                                           .stop = stop,
                                           .traces = &picture.traces});
    const View& view = picture.growth.scene.view;
    const std::optional<TextRange> rule =
        rule_under(picture,
                   {view.centre_x + (right - 0.5) * side / view.scale,
                    view.centre_y - (down - 0.5) * side / view.scale},
                   stop);
    return {rule ? genotype->part_at(rule->to - 1) : "", parts_of(genome).size() == 1};
}

void PartPicker::pick(Genome genome, double right, double down) {
    picked_.start([genome = std::move(genome), right, down](const std::stop_token& stop) {
        return std::make_shared<const PickedPart>(part_under(genome, right, down, stop));
    });
}

std::optional<PickedPart> PartPicker::take() {
    picked_.update();
    const std::shared_ptr<const PickedPart> answer = picked_.value();
    if (!answer) return {};
    picked_.clear();
    return *answer;
}

} // namespace cultivar::ui
