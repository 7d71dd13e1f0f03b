#include "core/lsystem/compile/builtins.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>

namespace cultivar::lsystem {
namespace {

constexpr double all_ones = 4294967295.0;

std::uint32_t channel(double value) {
    return value > 0 ? static_cast<std::uint32_t>(std::min(value, 255.0)) : 0; // NaN gives 0
}

std::array<std::uint32_t, 4> channels_of(double colour) {
    const double unit = colour > 0 ? std::min(colour, 1.0) : 0;
    const auto bits = static_cast<std::uint32_t>(std::llrint(unit * all_ones));
    return {bits >> 24, bits >> 16 & 0xff, bits >> 8 & 0xff, bits & 0xff};
}

double rgb(double r, double g, double b, double a) {
    return (channel(r) << 24 | channel(g) << 16 | channel(b) << 8 | channel(a)) / all_ones;
}

double opaque_rgb(double r, double g, double b, double /*unused*/) {
    return rgb(r, g, b, 255);
}

double hsv(double h, double s, double v, double a) {
    const Rgb colour = rgb_from_hsv({h, s, v});
    return rgb(colour.r * 255, colour.g * 255, colour.b * 255, a);
}

double scaled_colour(double k, double colour, double /*unused*/, double /*unused*/) {
    const auto [r, g, b, a] = channels_of(colour);
    return rgb(k * r, k * g, k * b, k * (a / 256.0));
}

double colour_product(double first, double second, double /*unused*/, double /*unused*/) {
    const auto c = channels_of(first), d = channels_of(second);
    return rgb(c[0] * d[0], c[1] * d[1], c[2] * d[2], c[3] * d[3]);
}

constexpr double degree = std::numbers::pi / 180;

template <auto function>
double of_one(double x, double /*unused*/, double /*unused*/, double /*unused*/) {
    return function(x);
}

template <auto function>
double of_two(double x, double y, double /*unused*/, double /*unused*/) {
    return function(x, y);
}

template <auto function>
constexpr Builtin unary(std::string_view name, std::string_view parameter = "x") {
    return {name, parameter, 1, 1, of_one<function>};
}

template <auto function>
constexpr Builtin binary(std::string_view name, std::string_view parameters = "x, y") {
    return {name, parameters, 2, 2, of_two<function>};
}

constexpr Builtin fact(std::string_view name, Fact which) {
    return {.name = name, .fact = which};
}

double either(double condition, double yes, double no, double /*unused*/) {
    return condition != 0 ? yes : no;
}

constexpr Builtin builtin_table[] = {
    {"__random", "", 0, 0, nullptr, false},
    {"__rgb", "red, green, blue, alpha", 0, 4, rgb, true},
    {"__hsv", "hue, saturation, value, alpha", 3, 4, hsv, true},
    {"__color", "red, green, blue", 3, 3, opaque_rgb, true},
    {"__xC", "factor, colour", 2, 2, scaled_colour, true},
    {"__XC", "colour, colour", 2, 2, colour_product, true},

    binary<[](double x, double y) { return std::pow(x, y); }>("__pow"),
    binary<[](double x, double y) { return std::min(x, y); }>("__min"),
    binary<[](double x, double y) { return std::max(x, y); }>("__max"),
    binary<[](double x, double y) { return x - y * std::floor(x / y); }>("__mod"),
    binary<[](double x, double y) { return std::hypot(x, y); }>("__hypot"),
    binary<[](double y, double x) { return std::atan2(y, x) / degree; }>("__atan2", "y, x"),
    unary<[](double x) { return std::sqrt(x); }>("__sqrt"),
    unary<[](double x) { return std::exp(x); }>("__exp"),
    unary<[](double x) { return std::log(x); }>("__log"),
    unary<[](double x) { return std::abs(x); }>("__abs"),
    unary<[](double x) { return (x > 0) - (x < 0); }>("__sign"),
    unary<[](double x) { return std::floor(x); }>("__floor"),
    unary<[](double x) { return std::ceil(x); }>("__ceil"),
    unary<[](double x) { return std::round(x); }>("__round"),
    unary<[](double x) { return std::sin(x * degree); }>("__sin", "degrees"),
    unary<[](double x) { return std::cos(x * degree); }>("__cos", "degrees"),
    unary<[](double x) { return std::tan(x * degree); }>("__tan", "degrees"),
    unary<[](double x) { return std::asin(x) / degree; }>("__asin"),
    unary<[](double x) { return std::acos(x) / degree; }>("__acos"),
    unary<[](double x) { return std::atan(x) / degree; }>("__atan"),
    {"__if", "condition, then, else", 3, 3, either},

    binary<std::less<>{}>("<"),
    binary<std::less_equal<>{}>("<="),
    binary<std::greater<>{}>(">"),
    binary<std::greater_equal<>{}>(">="),
    binary<std::equal_to<>{}>("=="),
    binary<std::not_equal_to<>{}>("!="),
    binary<[](double x, double y) { return x != 0 && y != 0; }>("&&"),
    binary<[](double x, double y) { return x != 0 || y != 0; }>("||"),
    unary<[](double x) { return x == 0; }>("!"),

    fact("__step", Fact::step),
    fact("__ordinal", Fact::ordinal),
    fact("__serial", Fact::serial),
    fact("__rank", Fact::rank),
    fact("__ahead", Fact::ahead),
    fact("__age", Fact::age),
    fact("__depth", Fact::depth),
    fact("__distance", Fact::distance),
    fact("__density", Fact::density),
    fact("__homogeneity", Fact::homogeneity),
    fact("__x", Fact::x),
    fact("__y", Fact::y),
    fact("__z", Fact::z),
    fact("__heading", Fact::heading),
    fact("__index", Fact::index),
};

} // namespace

std::span<const Builtin> builtins() {
    return builtin_table;
}

const Builtin* builtin_named(std::string_view name) {
    const Builtin* found = std::ranges::find(builtin_table, name, &Builtin::name);
    return found == std::end(builtin_table) ? nullptr : found;
}

std::optional<double> constant_named(std::string_view name) {
    if (name == "PI") return std::numbers::pi;
    if (name == "E") return std::numbers::e;
    return {};
}

Colour unpack_colour(double number) {
    const auto [r, g, b, a] = channels_of(number);
    return colour_from_bytes(r, g, b, a);
}

} // namespace cultivar::lsystem
