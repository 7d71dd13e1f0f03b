#include "evolve/judging/portrait.hpp"

#include "render/cpu/rasterise.hpp"

namespace cultivar {

namespace {

double cost_of(const Growth& growth) {
    constexpr double per_work = 4, per_shape = 70, per_path = 300, per_filled_node = 70,
                     per_stroked_node = 400;
    const Scene& scene = growth.scene;
    double cost = per_work * static_cast<double>(growth.report.work);
    for (const Shape& shape : scene.shapes) {
        const Path* path = shape.kind == ShapeKind::path ? &scene.paths[shape.path] : nullptr;
        cost += !path ? per_shape
                      : per_path + path->node_count * (path->paint == PathPaint::stroke
                                                           ? per_stroked_node
                                                           : per_filled_node);
    }
    return cost / 1e6;
}

} // namespace

Growth grow_small(const Genome& genome, GrowOptions options) {
    options.width = options.height = Look::drawn_side;
    return grow(genome, options);
}

Portrait portrait_of(const Growth& growth, const GrowOptions& options, double most_cost) {
    Portrait portrait{{},
                      growth.scene.shapes.size(),
                      growth.report.work,
                      cost_of(growth),
                      growth.report.warnings.size()};
    portrait.whole = !growth.report.reached && portrait.cost <= most_cost;
    if (portrait.whole || options.partial)
        portrait.look = look_of(rasterise(growth.scene, options.stop));
    return portrait;
}

Look look_of(const Genome& genome, const std::stop_token& stop) {
    const GrowOptions options{.budget = thumbnail_budget, .stop = stop};
    return portrait_of(grow_small(genome, options), options).look;
}

} // namespace cultivar
