// Ellipses and rectangles of a few pixels, which are most of what is not a speck. They are found
// and made ready a vector at a time, by the formulas of render/primitive.hpp.
//
// Highway includes this file once for each instruction set, hence the toggled guard.
#if defined(CULTIVAR_DOTS_HPP) == defined(HWY_TARGET_TOGGLE)
#ifdef CULTIVAR_DOTS_HPP
#undef CULTIVAR_DOTS_HPP
#else
#define CULTIVAR_DOTS_HPP
#endif

#include "render/cpu/group.hpp"

HWY_BEFORE_NAMESPACE();
namespace cultivar::HWY_NAMESPACE {

inline constexpr float dot_reach = 6; // pixels; larger shapes are searched for inside and outside

// In the order of a group's shapes. `u` and `v` are those of a Primitive.
struct Dots {
    Column<std::int32_t> left, top, right, bottom;
    Column<float> x, y, u_x, u_y, v_x, v_y;

    HWY_INLINE PixelBox box(std::size_t i) const { return {left[i], top[i], right[i], bottom[i]}; }
    HWY_INLINE Point centre(std::size_t i) const { return {x[i], y[i]}; }
    HWY_INLINE Point u(std::size_t i) const { return {u_x[i], u_y[i]}; }
    HWY_INLINE Point v(std::size_t i) const { return {v_x[i], v_y[i]}; }
};

// Some shapes in one form, if they have it.
struct Forms {
    Mask fits;
    Floats reach_x, reach_y, u_x, u_y, v_x, v_y;
};

HWY_INLINE Forms as_ellipses(const Axis& x, const Axis& y) {
    const Floats across = x.u * x.u + x.v * x.v, down = y.u * y.u + y.v * y.v;
    const Floats mean = (across + down) * all(0.5F), skew = x.u * y.u + x.v * y.v;
    const Floats major = mean + Sqrt((mean - down) * (mean - down) + skew * skew);
    const Floats determinant = x.u * y.v - y.u * x.v, squared = determinant * determinant;
    constexpr auto speck =
        static_cast<float>(2 * primitive::speck_reach * std::numbers::inv_sqrtpi);
    constexpr auto sharpest = static_cast<float>(primitive::sharpest_curve);
    const Floats inverse = all(1) / Sqrt(squared - mean * all(1.0F / 12));
    return {And(Max(across, down) > all(speck * speck),
                squared * squared >= all(sharpest * sharpest) * major * major * major),
            Sqrt(across),
            Sqrt(down),
            Neg(y.v) * inverse,
            x.v * inverse,
            Neg(y.u) * inverse,
            x.u * inverse};
}

HWY_INLINE Forms as_bars(const Axis& x, const Axis& y) {
    const Floats first = x.u * x.u + y.u * y.u, second = x.v * x.v + y.v * y.v;
    const Floats length = Sqrt(Max(first, second)), per_length = all(1) / length;
    const Floats spread = Max(x.u * x.u + x.v * x.v, y.u * y.u + y.v * y.v);
    const Floats half_width = Abs(x.u * y.v - y.u * x.v) * per_length;
    constexpr auto speck = static_cast<float>(primitive::speck_reach);
    return {And(And(spread > all(speck * speck), half_width > all(primitive::thinnest_box)),
                Abs(x.u * x.v + y.u * y.v) <= all(primitive::unseen) * length),
            Abs(x.u) + Abs(x.v),
            Abs(y.u) + Abs(y.v),
            IfThenElse(first > second, x.u, x.v) * per_length,
            IfThenElse(first > second, y.u, y.v) * per_length,
            length,
            half_width};
}

// The pixels from `begin` to before `end` that are within `reach` of a centre.
HWY_INLINE void store_pixels(Mask fits, Floats centre, Floats reach, int begin, int end,
                             std::int32_t* first, std::int32_t* beyond) {
    const auto within = [&](Floats value) HWY_ATTR {
        const Integers whole = ConvertTo(integers, IfThenElseZero(fits, value));
        return Min(Max(whole, Set(integers, begin)), Set(integers, end));
    };
    Store(within(centre - reach), integers, first);
    Store(within(centre + reach + all(1)), integers, beyond);
}

// Fills in a vector of dots from `at` on, and returns which they are.
HWY_INLINE Mask find_dots(const Placed& placed, const PixelBox& band, Dots& out, std::size_t at) {
    const auto& [x, y, opacity, kinds] = placed;
    const Forms ellipses = as_ellipses(x, y), bars = as_bars(x, y);
    const Mask is_ellipse = kinds.ellipse;
    const auto either = [&](Floats Forms::*member) HWY_ATTR {
        return IfThenElse(is_ellipse, ellipses.*member, bars.*member);
    };
    const Floats reach_x = either(&Forms::reach_x), reach_y = either(&Forms::reach_y);
    const Mask fits = And(Or(And(is_ellipse, ellipses.fits), And(kinds.parallelogram, bars.fits)),
                          And(And(reach_x < all(dot_reach), reach_y < all(dot_reach)),
                              Abs(x.origin) + Abs(y.origin) < all(farthest_in_floats)));
    store_pixels(fits, x.origin, reach_x, band.left, band.right, &out.left[at], &out.right[at]);
    store_pixels(fits, y.origin, reach_y, band.top, band.bottom, &out.top[at], &out.bottom[at]);
    Store(x.origin, floats, &out.x[at]);
    Store(y.origin, floats, &out.y[at]);
    Store(either(&Forms::u_x), floats, &out.u_x[at]);
    Store(either(&Forms::u_y), floats, &out.u_y[at]);
    Store(either(&Forms::v_x), floats, &out.v_x[at]);
    Store(either(&Forms::v_y), floats, &out.v_y[at]);
    return fits;
}

} // namespace cultivar::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
