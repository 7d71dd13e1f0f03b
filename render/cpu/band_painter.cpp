#include "render/cpu/band_painter.hpp"

#include "core/platform/cancel.hpp"

#include <array>

// Highway compiles the rest of this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "render/cpu/band_painter.cpp"
#include <hwy/foreach_target.h>

#include "render/cpu/canvas.hpp"

HWY_BEFORE_NAMESPACE();
namespace cultivar::HWY_NAMESPACE {
namespace {

constexpr int small_size = 3 * block_size;   // larger regions are searched for inside and outside
constexpr std::size_t most_edge_blocks = 24; // edges times blocks; then scan conversion is quicker
constexpr int widest_mask = 6 * block_size;  // a wider outline is quicker as runs
constexpr std::size_t group_size = 64;

int blocks_in(int pixels) {
    return (pixels + block_size - 1) / block_size;
}

template <class Coverage>
HWY_INLINE void paint_blocks(Canvas& canvas, const PixelBox& box, Point centre,
                             const Coverage& coverage) {
    for (int y = box.top; y < box.bottom; y += block_size) {
        for (int x = box.left; x < box.right; x += block_size) {
            canvas.blend_block<block_size>(x, y, centre, coverage);
        }
    }
}

// Halves a region until it is small, or wholly on one side of the shape's edge.
template <class Coverage>
HWY_NOINLINE void paint_region(Canvas& canvas, const PixelBox& box, Point centre,
                               const Coverage& coverage) {
    const Vector half{box.width() / 2.0, box.height() / 2.0};
    const Point middle =
        Vector{box.left + half.x - centre.x, box.top + half.y - centre.y}.rounded();
    const float depth = coverage.depth(middle.x, middle.y);
    if (depth * depth > half.dot(half)) {
        if (depth < 0) return;
        for (int y = box.top; y < box.bottom; ++y) canvas.blend_run(box.left, y, box.width(), 1);
    } else if (std::max(box.width(), box.height()) <= small_size) {
        paint_blocks(canvas, box, centre, coverage);
    } else {
        PixelBox first = box;
        PixelBox second = box;
        if (box.width() > box.height()) {
            first.right = second.left = box.left + blocks_in(box.width()) / 2 * block_size;
        } else {
            first.bottom = second.top = box.top + blocks_in(box.height()) / 2 * block_size;
        }
        paint_region(canvas, first, centre, coverage);
        paint_region(canvas, second, centre, coverage);
    }
}

template <class Coverage>
HWY_INLINE void paint_form(Canvas& canvas, const Primitive& shape, const Coverage& coverage) {
    const Vector centre{shape.centre.x, shape.centre.y};
    const Vector reach{shape.reach.x, shape.reach.y};
    const PixelBox box = pixels_touched(centre - reach, centre + reach, canvas.box());
    const int size = std::max(box.width(), box.height());
    if (box.empty()) return;
    if (size <= 2) {
        canvas.blend_block<2>(box.left, box.top, shape.centre, coverage);
    } else if (size <= small_size) {
        paint_blocks(canvas, box, shape.centre, coverage);
    } else {
        paint_region(canvas, box, shape.centre, Coverage(coverage));
    }
}

HWY_NOINLINE void paint_outline(Canvas& canvas, const Outline& outline, ScanConverter& converter) {
    const PixelBox& box = outline.box;
    if (box.empty()) return;
    if (outline.edges.size() * blocks_in(box.width()) * blocks_in(box.height()) <=
        most_edge_blocks) {
        return paint_blocks(canvas, box, {}, OutlineCoverage{outline});
    }
    if (box.width() <= widest_mask) {
        const int length = blocks_in(box.width()) * block_size;
        const float* mask = converter.mask(outline, length).data();
        for (int y = box.top; y < box.bottom; ++y, mask += length)
            canvas.blend_row(box.left, y, length, mask);
        return;
    }
    for (const PixelRun& run : converter.runs(outline)) {
        canvas.blend_run(run.x, run.y, run.length, run.coverage);
    }
}

// False if the shape needs an outline.
HWY_INLINE bool paint_by_formula(Canvas& canvas, const Primitive& shape) {
    const auto& [form, centre, reach, u, v] = shape;
    switch (form) {
    case Form::box:
        canvas.fade(u.x);
        paint_form(canvas, shape, BoxCoverage{reach});
        break;
    case Form::ellipse: paint_form(canvas, shape, EllipseCoverage{u, v}); break;
    case Form::bar: paint_form(canvas, shape, BarCoverage{u, v}); break;
    case Form::capsule: paint_form(canvas, shape, CapsuleCoverage{u, v.x, v.y}); break;
    case Form::outline: return false;
    }
    return true;
}

// Paints the specks that come before a shape of their batch, and returns the others.
HWY_NOINLINE const Speck* paint_specks(Canvas& canvas, const Speck* speck, const Speck* end,
                                       std::size_t before) {
    for (; speck != end && speck->index < before; ++speck) canvas.blend_speck(*speck);
    return speck;
}

// A band's part of a batch lies far from its part of the last, so it is sent for early.
void prefetch(const Batch& batch, int band) {
    constexpr std::size_t line = 64, most = 16 * line; // bytes
    for (const auto bytes :
         {as_bytes(batch.specks.in_band(band)), as_bytes(batch.entries.in_band(band))}) {
        for (std::size_t at = 0; at < std::min(bytes.size(), most); at += line)
            __builtin_prefetch(&bytes[at]);
    }
}

struct Group {
    std::array<Shape, group_size> shapes;
    std::array<Primitive, group_size> primitives;
};

// Fetching, preparing and painting a shape each wait long for their results. Taking a group
// through one stage at a time lets the processor overlap the waits.
HWY_FLATTEN void paint_batch(BandPainter& painter, Canvas& canvas, const Batch& batch, int band,
                             Group& room) {
    auto& [shapes, primitives] = room;
    const Speck* speck = batch.specks.in_band(band).data();
    const Speck* end = speck + batch.specks.in_band(band).size();
    for (std::span<const Batch::Index> rest = batch.entries.in_band(band); !rest.empty();) {
        throw_if_stopped(painter.stop);
        const auto group = rest.first(std::min(rest.size(), group_size));
        rest = rest.subspan(group.size());
        for (std::size_t i = 0; i < group.size(); ++i) shapes[i] = batch.shapes[group[i]];
        for (std::size_t i = 0; i < group.size(); ++i) {
            primitives[i] = primitive_of(shapes[i], painter.scene.view, painter.silhouettes);
        }
        for (std::size_t i = 0; i < group.size(); ++i) {
            if (speck != end && speck->index < group[i])
                speck = paint_specks(canvas, speck, end, group[i]);
            const Shape& shape = shapes[i];
            canvas.choose(shape.colour, shape.blend);
            if (paint_by_formula(canvas, primitives[i])) continue;
            const auto kept = batch.outlines.find(group[i]);
            const Outline outline = kept != batch.outlines.end()
                                        ? kept->second.band(band)
                                        : painter.outliner.outline(shape, canvas.box());
            paint_outline(canvas, outline, painter.scan_converter);
        }
    }
    paint_specks(canvas, speck, end, Batch::most_shapes);
}

void paint_all_batches(BandPainter& painter, int band, Pixel* out) {
    const Scene& scene = painter.scene;
    const std::span<const Batch> batches = painter.batches;
    Canvas canvas(Bands(scene.view).box(band), scene.background, painter.canvas_storage);
    Group room;
    for (std::size_t i = 0; i < batches.size(); ++i) {
        if (i + 1 < batches.size()) prefetch(batches[i + 1], band);
        paint_batch(painter, canvas, batches[i], band, room);
    }
    canvas.develop(out, painter.opaque);
}

} // namespace
} // namespace cultivar::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace cultivar {

void paint_band(BandPainter& painter, int band, Pixel* out) {
    throw_if_stopped(painter.stop);
    CULTIVAR_DISPATCH(painter.set, paint_all_batches)(painter, band, out);
}

} // namespace cultivar
#endif
