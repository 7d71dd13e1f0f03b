#include "core/cfdg/compile/settings.hpp"

#include "core/cfdg/compile/adjustments.hpp"
#include "core/cfdg/compile/expressions.hpp"
#include "core/cfdg/symmetry.hpp"
#include "core/cfdg/vocabulary.hpp"
#include "core/text/strings.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cultivar::cfdg {
namespace {

// One setting as it is written.
struct Given {
    Unit& unit;
    const Variable& variable;
    Settings& settings;

    Fault refusal(std::string_view need) const {
        return {variable.value.place, fmt::format("{} must be {}", variable.name, need)};
    }

    const double* cells(const Value& wanted) const {
        const Value value = compile_expression(unit, variable.value);
        if (!same_type(value, wanted) || !value.is_known()) throw refusal(type_of(wanted));
        return unit.cells(value);
    }

    double number() const {
        const double value = *cells({});
        if (std::isnan(value)) throw refusal("a number");
        return value;
    }

    Change change() const { return load_change(cells({Kind::adjustment, change_cells})); }

    // What is nearly zero becomes zero.
    Affine frame() const {
        Affine frame = change().transform;
        const double size = frame.u.length() + frame.v.length();
        if (!(size + frame.origin.length() < 1e18 && size > 1e-18))
            throw refusal("of a usable size");
        for (double* entry : {&frame.u.x, &frame.u.y, &frame.v.x, &frame.v.y})
            if (std::abs(*entry) < 1e-7 * size) *entry = 0;
        return frame;
    }
};

void set_size(const Given& given) {
    const Affine size = given.frame();
    if (size.u.y != 0 || size.v.x != 0 || size.area() == 0)
        throw given.refusal("a rectangle that is neither rotated nor skewed");
    given.settings.size = size;
}

void set_tile(const Given& given) {
    const Affine tile = given.frame();
    if (tile.u.y != 0 && tile.v.x != 0)
        throw given.refusal("aligned with the x axis or the y axis");
    if (tile.area() == 0 && (tile.u.y != 0 || tile.v.x != 0))
        throw given.refusal("neither rotated nor skewed in a frieze");
    given.settings.tile = tile;
}

void set_symmetry(const Given& given) {
    const Instruction list = compile_list(given.unit, {&given.variable.value, 1});
    const Program& program = given.unit.program;
    if (!list.a.is_constant) throw given.refusal("constant");
    for (const Change& copy :
         expand_list(program.list_kinds[list.target], &program.constants[list.a.index],
                     given.settings.tile, given.variable.value.place))
        given.settings.symmetry.push_back(copy.transform);
}

void set_most_natural(const Given& given) {
    given.settings.most_natural = given.number();
    if (given.settings.most_natural < 1 || given.settings.most_natural > 0x1p53)
        throw given.refusal("from 1 to 2^53");
}

void set_time(const Given& given) {
    const Change change = given.change();
    if (std::isfinite(change.end - change.begin))
        given.settings.time = Period{change.begin, change.end};
}

void set_clock(Settings& settings, Moment moment) {
    const Period now = settings.time.value_or(Period{}).slice(moment.frame, moment.frames);
    settings.frame = moment.frame / std::max(moment.frames - 1.0, 1.0);
    settings.frame_time = (now.begin + now.end) / 2;
}

struct Setting {
    std::string_view name;
    void (*apply)(const Given&);
};

using In = const Given&;

// Later ones may depend on earlier ones.
constexpr Setting table[] = {
    {"CF::Impure",
     [](In in) { in.unit.globals.impure_from = in.number() != 0 ? in.unit.position : SIZE_MAX; }},
    {"CF::MaxNatural", set_most_natural},
    {"CF::Frame", [](In in) { in.settings.frame = in.number(); }},
    {"CF::FrameTime", [](In in) { in.settings.frame_time = in.number(); }},
    {"CF::Time", set_time},
    {"CF::Background",
     [](In in) {
         in.settings.background =
             followed_by(fixed_colour(in.settings.background), in.change()).offset;
     }},
    {"CF::Size", set_size},
    {"CF::Tile", set_tile},
    {"CF::Symmetry", set_symmetry},
    {"CF::MinimumSize",
     [](In in) {
         if (const double size = in.number(); size > 0) in.settings.minimum_size = size;
     }},
    {"CF::MaxShapes",
     [](In in) {
         if (const double most = in.number(); most > 1) in.settings.most_shapes = most;
     }},
    {"CF::BorderFixed",
     [](In in) { in.settings.fixed_border = std::clamp(in.number(), -1e6, 1e6); }},
    {"CF::BorderDynamic",
     [](In in) { in.settings.dynamic_border = std::clamp(in.number(), 1.0, 1e6); }},
    {"CF::Color", [](In in) { in.settings.in_colour = in.number() != 0; }},
    {"CF::ColorDepth", [](In in) { in.settings.has_fine_alpha = in.number() == 16; }},
    // These do nothing.
    {"CF::Alpha", [](In in) { in.number(); }},
    {"CF::AllowOverlap", [](In in) { in.number(); }},
};

} // namespace

void compile_settings(Globals& globals, const Design& design, const Moment* moment) {
    std::map<std::string_view, std::size_t> positions;
    for (std::size_t i = 0; i < design.declarations.size(); ++i)
        if (const auto* variable = std::get_if<Variable>(&design.declarations[i].node))
            if (is_setting(variable->name)) positions[variable->name] = i;

    std::vector<std::string> names;
    for (const Setting& setting : table) {
        names.emplace_back(setting.name);
        if (const auto found = positions.extract(setting.name)) {
            const Declaration& declaration = design.declarations[found.mapped()];
            Unit unit(globals, setting.name, found.mapped(), Unit::Mode::at_once);
            unit.place = declaration.place;
            setting.apply({unit, std::get<Variable>(declaration.node), globals.program.settings});
        }
        if (moment && setting.apply == set_time) set_clock(globals.program.settings, *moment);
    }
    for (const auto& [name, position] : positions)
        globals.warnings.push_back(
            {design.declarations[position].place,
             fmt::format("there is no setting '{}'{}", name, suggestion(name, names))});
}

} // namespace cultivar::cfdg
