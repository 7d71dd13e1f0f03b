#include "core/mesh.hpp"

#include "core/lsystem/dialect.hpp"
#include "core/lsystem/grow.hpp"

namespace cultivar {
namespace {

// A shape takes about a kilobyte of the file, against 40 bytes of a scene.
constexpr std::uint64_t shapes_per_solid = 24;

} // namespace

GrowthReport write_mesh(const Source& source, GrowOptions options, const ByteSink& out) {
    const lsystem::Dialect* dialect = lsystem::dialect_of(language_of(source));
    if (!dialect) throw Error("only an L-system has a mesh; try .svg or .png", source.name);
    if (options.budget.shapes == Budget{}.shapes) options.budget.shapes /= shapes_per_solid;
    Diagnostics warnings;
    const lsystem::Checked checked(*dialect, source, warnings);
    GrowthReport report = grow_mesh(checked.program, checked.completed(options), source.name, out);
    report.warnings.insert(report.warnings.begin(), warnings.begin(), warnings.end());
    return report;
}

} // namespace cultivar
