#include "core/cfdg/expand/radii.hpp"

#include "core/cfdg/expand/tracer.hpp"

namespace cultivar::cfdg {
namespace {

constexpr double primitive_radius = 0.78; // to the corner of an outlined square
constexpr double primitive_half_sides[] = {0.555, 0.78, 0.587}; // by Form, however it is turned
constexpr std::size_t most_visits = 200'000;
constexpr Budget path_budget{.shapes = 10'000, .work = 200'000};

using Placings = std::vector<std::vector<Placing>>;

// Paths are measured by tracing them, if they come out the same each time.
void measure_paths(Program program, std::vector<double>& radii) {
    program.records.limit_to(Records::page_size);
    Scene scene;
    Calculator calculator(program, path_budget, {});
    Tracer tracer(program, path_budget, calculator, scene);
    for (std::uint32_t i = 0; i < radii.size(); ++i) {
        const CompiledShape& shape = program.shapes[i];
        if (shape.form != Form::path || shape.argument_cells > 0) continue;
        const std::uint64_t draws = calculator.draws();
        double radius = 0;
        try {
            for (const Position point : tracer.trace({.shape = i}).extremes)
                radius = std::max(radius, point.length());
        } catch (const Fault&) { // it is reported if the path is ever drawn
            return;
        } catch (const Overrun&) {
            return;
        }
        if (calculator.draws() == draws) radii[i] = radius;
    }
}

// The least radius that holds what a shape places, if the radii of the others are right.
double needed_radius(std::size_t shape, const Placings& placings, std::span<const double> radii) {
    double needed = 0;
    for (const auto& [spread, placed] : placings[shape]) {
        const double radius = placed == shape && spread.stretch < 1
                                  ? spread.shift / (1 - spread.stretch)
                                  : spread.shift + spread.stretch * radii[placed];
        needed = std::isnan(radius) ? HUGE_VAL : std::max(needed, radius);
    }
    return needed;
}

// Rounding makes a mere rotation seem to stretch.
bool exceeds(double needed, double radius) {
    return needed > radius * (1 + 1e-13);
}

// Calls `mend` on each radius that is too small, sweep after sweep. Returns whether none is left.
template <class Mend>
bool relax(const Placings& placings, std::vector<double>& radii, std::size_t most_sweeps,
           const Mend& mend) {
    for (std::size_t sweep = 0, visits = 0; sweep < most_sweeps && visits < most_visits; ++sweep) {
        bool is_sound = true;
        for (std::size_t i = radii.size(); i-- > 0; visits += 1 + placings[i].size()) {
            const double needed = needed_radius(i, placings, radii);
            if (!exceeds(needed, radii[i])) continue;
            radii[i] = mend(needed);
            is_sound = false;
        }
        if (is_sound) return true;
    }
    return false;
}

// Radii that hold one another are sound. They rise towards the least such; where that is slow, they
// are loosened so as to pass it, and those that still rise have no bound.
std::vector<double> sound_radii(const Placings& placings, std::vector<double> radii,
                                std::size_t most_sweeps) {
    if (relax(placings, radii, most_sweeps, [](double needed) { return needed; })) return radii;
    for (std::size_t i = 0; i < radii.size(); ++i) radii[i] *= placings[i].empty() ? 1 : 1.5;
    if (!relax(placings, radii, SIZE_MAX, [](double) { return HUGE_VAL; }))
        radii.assign(radii.size(), HUGE_VAL);
    return radii;
}

} // namespace

Radii::Radii(const Program& program)
    : program_(program), placings_(program.shapes.size()), own_(program.shapes.size(), HUGE_VAL) {
    for (std::size_t i = 0; i < own_.size(); ++i) {
        const CompiledShape& shape = program.shapes[i];
        if (shape.form <= Form::triangle) own_[i] = primitive_radius;
        if (shape.form != Form::rules) continue;
        own_[i] = 0;
        placings_[i] = placings_of(shape, program);
    }
    if (std::ranges::count(program.shapes, Form::path, &CompiledShape::form) > 0)
        measure_paths(program, own_);
}

std::vector<double> Radii::of_wholes() const {
    return sound_radii(placings_, own_, SIZE_MAX);
}

// A piece is no larger for being moved. Unless a circle of calls enlarges, the largest is then at
// the end of a chain that has no shape twice.
std::vector<double> Radii::of_pieces() const {
    Placings unmoved = placings_;
    std::vector<double> radii = own_;
    for (std::size_t i = 0; i < radii.size(); ++i) {
        for (Placing& placing : unmoved[i]) placing.spread.shift = 0;
        if (const Form form = program_.shapes[i].form; form <= Form::triangle)
            radii[i] = primitive_half_sides[static_cast<std::size_t>(form)];
    }
    return sound_radii(unmoved, radii, radii.size() + 1);
}

} // namespace cultivar::cfdg
