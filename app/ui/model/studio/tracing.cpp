#include "app/ui/model/studio/tracing.hpp"

#include "core/lexemes.hpp"
#include "core/platform/cancel.hpp"
#include "render/cpu/rasterise.hpp"

#include <map>
#include <set>

namespace cultivar::ui {
namespace {

constexpr Colour no_colour{0, 0, 0, 0};

Scene without_shapes(const Scene& scene) {
    return {scene.view, no_colour, {}, scene.paths, scene.nodes};
}

TextRange traced_range(const Rendering& picture, std::size_t start) {
    return rule_range(picture.genome.text, *picture.genome.language, start);
}

// How much of a small square about the point each rule's shapes make up, as they lie on each other.
std::map<std::uint32_t, double> shares_at(const Rendering& picture, Vector world, int side,
                                          const std::stop_token& stop) {
    constexpr double hidden = 0.02;
    const Scene& scene = picture.growth.scene;
    Scene probe = without_shapes(scene);
    probe.view = {side, side, world.x, world.y, scene.view.scale};
    const Footprints footprints(probe);

    std::map<std::uint32_t, double> shares;
    double uncovered = 1;
    for (std::size_t i = picture.traces.shapes.size(); i-- > 0 && uncovered > hidden;) {
        if (footprints.of(scene.shapes[i]).empty()) continue;
        throw_if_stopped(stop);
        probe.shapes = {scene.shapes[i]};
        probe.shapes[0].blend = Blend::normal;
        double cover = 0;
        for (const Pixel pixel : rasterise(probe, stop).pixels)
            cover = std::max(cover, pixel.a / 255.0);
        if (cover > 0) shares[picture.traces.shapes[i].rule] += cover * uncovered;
        uncovered *= 1 - cover;
    }
    return shares;
}

} // namespace

std::vector<TextRange> drawing_rules(const Rendering& picture) {
    std::set<std::uint32_t> starts;
    for (const Trace& trace : picture.traces.shapes) starts.insert(trace.rule);
    std::vector<TextRange> rules;
    rules.reserve(starts.size());
    for (const std::uint32_t start : starts) rules.push_back(traced_range(picture, start));
    return rules;
}

std::optional<TextRange> rule_under(const Rendering& picture, Vector world,
                                    const std::stop_token& stop) {
    for (const int side : {1, 9}) {
        const auto shares = shares_at(picture, world, side, stop);
        const auto most =
            std::ranges::max_element(shares, {}, [](const auto& share) { return share.second; });
        if (most != shares.end()) return traced_range(picture, most->first);
    }
    return std::nullopt;
}

Image shapes_of(const Rendering& picture, TextRange rules, Colour colour,
                const std::stop_token& stop) {
    const Scene& scene = picture.growth.scene;
    Scene lit = without_shapes(scene);
    for (std::size_t i = 0; i < picture.traces.shapes.size(); ++i) {
        if (!rules.contains(picture.traces.shapes[i].rule)) continue;
        Shape& shape = lit.shapes.emplace_back(scene.shapes[i]);
        // Faint shapes stay fainter, or a haze would hide the rest of its rule.
        shape.colour = {colour.r, colour.g, colour.b,
                        static_cast<std::uint16_t>(colour.a / 8 + shape.colour.a / 8 * 7)};
        shape.blend = Blend::normal;
    }
    return rasterise(lit, stop);
}

} // namespace cultivar::ui
