#include "core/cfdg/expand/buckets.hpp"

#include <utility>

namespace cultivar::cfdg {

Buckets::Octave* Buckets::add_octave(Rank index) {
    octaves_[index] = std::make_unique<Octave>();
    return octaves_[index].get();
}

void Buckets::add_chunk(Bucket& bucket) {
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
    }
    bucket.last = chunk;
    bucket.write = chunk->shapes;
    bucket.end = std::end(chunk->shapes);
}

void Buckets::drop_chunk(Bucket& bucket) {
    Chunk* chunk = bucket.first;
    if (chunk == bucket.last) {
        bucket = {};
    } else {
        bucket.first = chunk->next;
        bucket.read = bucket.first->shapes;
    }
    chunk->next = std::exchange(spare_, chunk);
}

} // namespace cultivar::cfdg
