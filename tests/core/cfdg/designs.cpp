#include "tests/core/cfdg/designs.hpp"

#include "core/text/strings.hpp"

#include <fmt/core.h>

#include <cmath>

namespace cultivar::cfdg {
namespace {

const Language& language() {
    return *language_named("cfdg");
}

} // namespace

GrowOptions exact_options(int size) {
    return {.width = size, .height = size, .for_pixels = false};
}

Growth growth_of(const std::string& design, const GrowOptions& options) {
    return language().grow({"test.cfdg", design}, options);
}

Scene scene_of(const std::string& design, const GrowOptions& options) {
    return growth_of(design, options).scene;
}

std::string tidied(const std::string& design) {
    Diagnostics warnings;
    return language().tidy({"test.cfdg", design}, warnings);
}

std::string upgraded_text(const std::string& design) {
    Diagnostics warnings;
    return language().upgrade({"test.cfdg", design}, warnings);
}

std::string error_of(const std::string& design) {
    try {
        growth_of(design);
    } catch (const Error& error) {
        const Diagnostic& problem = error.diagnostic();
        return fmt::format("{}:{}: {}", problem.line, problem.column, problem.message);
    }
    return {};
}

std::string shape_with(const std::string& body) {
    return "startshape S\nshape S { " + body + " }\n";
}

std::string spelt(Point point) {
    const auto rounded = [](double number) { return std::round(number * 1000) / 1000 + 0.0; };
    return fmt::format("{},{}", rounded(point.x), rounded(point.y));
}

std::string origins_of(const std::string& design) {
    std::vector<std::string> origins;
    for (const Shape& shape : scene_of(design).shapes) origins.push_back(spelt(shape.origin));
    return joined(origins, " ");
}

std::string transform_of(const std::string& adjustment, const std::string& globals) {
    const Shape shape = scene_of(globals + " startshape SQUARE " + adjustment).shapes.at(0);
    const auto doubled = [](Point half) { return spelt({2 * half.x, 2 * half.y}); };
    return doubled(shape.u) + " " + doubled(shape.v) + " " + spelt(shape.origin);
}

std::string colours_of(const std::string& design) {
    std::vector<std::string> colours;
    const auto hex = [](unsigned level) { return fmt::format("{:02x}", (level + 128) / 257); };
    for (const Shape& shape : scene_of(design).shapes) {
        const auto [r, g, b, a] = shape.colour;
        colours.push_back(hex(r) + hex(g) + hex(b) + (a == 0xffff ? "" : hex(a)));
    }
    return joined(colours, " ");
}

double value_of(const std::string& expression, const std::string& globals) {
    return scene_of(globals + " startshape SQUARE [x (" + expression + ")]").shapes.at(0).origin.x;
}

bool mentions(const std::string& text, std::string_view part) {
    return text.find(part) != text.npos;
}

} // namespace cultivar::cfdg
