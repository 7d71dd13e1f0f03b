// Sorts a scene's shapes into bands of rows, so that each band is painted on its own, within the
// processor's cache and in any order.
#pragma once

#include "render/outline.hpp"

#include <numeric>
#include <stop_token>
#include <unordered_map>

namespace cultivar {

// How a picture is cut. It depends on the picture's size alone, and so do the pixels.
class Bands {
public:
    explicit Bands(const View& view);

    int height() const { return 1 << shift_; }
    int count() const { return of_row(rows_ + height() - 1); }
    int of_row(int y) const { return y >> shift_; }
    PixelBox box(int band) const {
        return {0, band << shift_, columns_, std::min((band + 1) << shift_, rows_)};
    }

private:
    int columns_, rows_;
    int shift_;
};

// A batch's shapes band by band, each band's in painting order. All are counted, and then all are
// added.
class Bins {
public:
    using Index = std::uint32_t; // into the scene's shapes

    explicit Bins(int bands = 0) : ends_(bands + 3) {}

    // For a shape in the bands from `first` to before `end`.
    void count(int first, int end) { ++ends_[first + 2], --ends_[end + 2]; }
    void make_room() {
        ends_.pop_back();
        std::partial_sum(ends_.begin(), ends_.end(), ends_.begin()); // now each band's count
        std::partial_sum(ends_.begin(), ends_.end(), ends_.begin());
        indices_.resize(ends_.back());
    }
    void add(int band, Index index) { indices_[ends_[band + 1]++] = index; }

    std::size_t size() const { return indices_.size(); }
    std::span<const Index> in_band(int band) const {
        return {indices_.data() + ends_[band], indices_.data() + ends_[band + 1]};
    }

private:
    std::vector<Index> indices_;
    std::vector<std::uint32_t> ends_;
};

// Tall paths are traced only once.
using KeptOutlines = std::unordered_map<Bins::Index, BandedOutline>;

// Shapes that are painted one after another. Batches are sorted independently of each other.
struct Batch {
    static constexpr std::size_t most_shapes = 1 << 14; // so that sorting stays in the cache

    std::vector<Stretch> shapes;
    Bins entries;
    KeptOutlines outlines;
    bool erases = false; // whether some blend mode in it does
};

// They are not yet sorted.
std::vector<Batch> batches_of(const Scene& scene);

// Keeps its buffers from one batch to the next, so each thread needs its own.
class BatchSorter {
public:
    BatchSorter(const Scene& scene, const Footprints& footprints, std::stop_token stop);

    // It is one of `count`. Throws Cancelled.
    void sort(Batch& batch, std::size_t count);

private:
    struct Span {
        int first = 0, end = 0; // bands
    };

    struct Placed {
        Bins::Index index;
        Span bands;
    };

    Span span_of(const Shape& shape) const;
    void keep_tall_outlines(Batch& batch, std::size_t room) const;

    const Scene& scene_;
    const Footprints& footprints_;
    std::stop_token stop_;
    Bands bands_;
    double half_width_, half_height_;
    std::vector<Placed> placed_;
};

} // namespace cultivar
