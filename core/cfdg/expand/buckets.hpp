// A queue of shapes by area, largest first, that takes constant time for each. Areas within about
// 1% of each other share a bucket, which is first in, first out.
#pragma once

#include "core/cfdg/expand/packed_state.hpp"

namespace cultivar::cfdg {

inline constexpr double least_queued_area = 0x1p-200, most_queued_area = 0x1p120;

class Buckets {
public:
    using Rank = std::uint32_t; // the larger the area, the higher

    // The leading bits of a double are its logarithm, nearly.
    static Rank rank_of(double area) {
        constexpr int shift = 52 - std::countr_zero(octave_size);
        return (std::bit_cast<std::uint64_t>(area) -
                std::bit_cast<std::uint64_t>(least_queued_area)) >>
               shift;
    }

    // Returns where the shape is to be written.
    [[gnu::always_inline]] PackedState& add(Rank rank) {
        Octave* octave = octaves_[rank / octave_size].get();
        if (!octave) [[unlikely]]
            octave = add_octave(rank / octave_size);
        Bucket& bucket = octave->buckets[rank % octave_size];
        if (bucket.write == bucket.end) [[unlikely]]
            add_chunk(bucket, rank);
        return *bucket.write++;
    }

    // There must be one.
    [[gnu::always_inline]] PackedState pop() {
        if (!top_) [[unlikely]]
            find_top();
        Bucket& bucket = *top_;
        const PackedState state = *bucket.read++;
        if (bucket.read == bucket.write || bucket.read == std::end(bucket.first->shapes))
            [[unlikely]]
            drop_chunk();
        return state;
    }

    Rank rank() const { return rank_; }   // of the last that was popped
    void rewind() { rank_ = UINT32_MAX; } // as if none had been

private:
    static constexpr Rank octave_size = 64;

    struct Chunk {
        Chunk* next;
        PackedState shapes[31];
    };

    struct Bucket {
        PackedState *write = nullptr, *end = nullptr, *read = nullptr;
        Chunk *first = nullptr, *last = nullptr;
    };

    struct Octave {
        std::uint64_t occupied = 0; // a bit for each bucket
        Bucket buckets[octave_size];
    };

    Octave* add_octave(Rank index);
    void add_chunk(Bucket& bucket, Rank rank);
    void drop_chunk();
    void find_top();

    std::unique_ptr<Octave> octaves_[200 + 120 + 1];
    Rank top_octave_ = 0;   // no higher one is occupied
    Bucket* top_ = nullptr; // the highest that is occupied, if that is known
    Rank rank_ = UINT32_MAX;
    std::vector<std::unique_ptr<Chunk[]>> slabs_;
    Chunk *spare_ = nullptr, *unused_ = nullptr, *slab_end_ = nullptr;
};

} // namespace cultivar::cfdg
