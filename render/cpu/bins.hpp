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
    using Index = std::uint16_t; // into the batch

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

// The bins for a stretch of consecutive shapes. Batches are sorted independently of each other.
struct Batch {
    static constexpr std::size_t most_shapes = 1 << 14; // so that sorting stays in the cache

    std::span<const Shape> shapes;
    Bins entries;
    std::unordered_map<Bins::Index, BandedOutline> outlines; // of tall paths, traced only once
    bool erases = false;                                     // whether some blend mode in it does
};

std::size_t batch_count(const Scene& scene);

// Keeps its buffers from one batch to the next, so each thread needs its own.
class BatchSorter {
public:
    BatchSorter(const Scene& scene, const Footprints& footprints, std::stop_token stop);

    // Throws Cancelled.
    Batch sort(std::size_t index);

private:
    struct Span {
        int first = 0, end = 0; // bands
    };

    Span span_of(const Shape& shape) const;
    void keep_tall_outlines(Batch& batch) const;

    const Scene& scene_;
    const Footprints& footprints_;
    std::stop_token stop_;
    Bands bands_;
    double half_width_, half_height_;
    std::vector<Span> spans_; // by shape
};

} // namespace cultivar
