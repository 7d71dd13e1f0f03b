#include "evolve/judging/portrait.hpp"

#include "evolve/judging/cost.hpp"
#include "render/cpu/rasterise.hpp"

namespace cultivar {

Growth grow_small(const Genome& genome, GrowOptions options) {
    options.width = options.height = Look::drawn_side;
    return grow(genome, options);
}

Portrait portrait_of(const Growth& growth, const GrowOptions& options, double most_cost) {
    Portrait portrait{{},
                      growth.scene.shapes.size(),
                      growth.report.work,
                      picture_cost(growth),
                      growth.report.warnings.size()};
    portrait.whole = !growth.report.reached && portrait.cost <= most_cost;
    if (portrait.whole || options.partial)
        portrait.look = look_of(rasterise(growth.scene, options.stop));
    return portrait;
}

Look look_of(const Genome& genome, const std::stop_token& stop) {
    const Growth growth = grow_small(genome, {.budget = thumbnail_budget, .stop = stop});
    return look_of(rasterise(growth.scene, stop));
}

} // namespace cultivar
