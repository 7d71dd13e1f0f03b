#include "core/cfdg/expand/buckets.hpp"

#include <utility>

namespace cultivar::cfdg {

Buckets::Octave* Buckets::add_octave(Rank index) {
    octaves_[index] = std::make_unique<Octave>();
    return octaves_[index].get();
}

void Buckets::add_chunk(Bucket& bucket, Rank rank) {
    if (!spare_ && unused_ == slab_end_) {
        constexpr std::size_t chunks_in_a_slab = 64;
        slabs_.push_back(std::make_unique_for_overwrite<Chunk[]>(chunks_in_a_slab));
        unused_ = slabs_.back().get();
        slab_end_ = unused_ + chunks_in_a_slab;
    }
    Chunk* chunk = spare_ ? std::exchange(spare_, spare_->next) : unused_++;
    if (bucket.last) {
        bucket.last->next = chunk;
    } else {
        bucket.first = chunk;
        bucket.read = chunk->shapes;
        octaves_[rank / octave_size]->occupied |= std::uint64_t{1} << rank % octave_size;
        top_octave_ = std::max(top_octave_, rank / octave_size);
        if (rank > rank_) top_ = nullptr;
    }
    bucket.last = chunk;
    bucket.write = chunk->shapes;
    bucket.end = std::end(chunk->shapes);
}

void Buckets::drop_chunk() {
    Bucket& bucket = *top_;
    Chunk* chunk = bucket.first;
    if (chunk == bucket.last) {
        bucket = {};
        octaves_[rank_ / octave_size]->occupied &= ~(std::uint64_t{1} << rank_ % octave_size);
        top_ = nullptr;
    } else {
        bucket.first = chunk->next;
        bucket.read = bucket.first->shapes;
    }
    chunk->next = std::exchange(spare_, chunk);
}

void Buckets::find_top() {
    while (!octaves_[top_octave_] || octaves_[top_octave_]->occupied == 0) --top_octave_;
    Octave& octave = *octaves_[top_octave_];
    const auto index = static_cast<Rank>(std::bit_width(octave.occupied) - 1);
    top_ = &octave.buckets[index];
    rank_ = top_octave_ * octave_size + index;
}

} // namespace cultivar::cfdg
