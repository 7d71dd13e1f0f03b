#include "core/cfdg/expand/buckets.hpp"

#include "core/platform/platform.hpp"

#include <utility>

namespace cultivar::cfdg {

Buckets::Octave* Buckets::add_octave(Rank index) {
    octaves_[index] = std::make_unique<Octave>();
    return octaves_[index].get();
}

void Buckets::add_chunk(Bucket& bucket) {
    if (!spare_ && unused_ == slab_end_) {
        const std::size_t count = std::size_t{64} << std::min<std::size_t>(3 * slabs_.size(), 9);
        slabs_.push_back(std::make_unique_for_overwrite<Chunk[]>(count));
        unused_ = slabs_.back().get();
        slab_end_ = unused_ + count;
        prefer_large_pages(unused_, count * sizeof(Chunk));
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
