// Puts stretches of a long vector in another order, without a second vector.
#pragma once

#include <algorithm>
#include <numeric>
#include <queue>
#include <span>
#include <vector>

namespace cultivar::cfdg {

struct Stretch {
    std::size_t first = 0, count = 0;
};

// The vector is cut into blocks and written from the front. A block that is in the way and still
// has items to give moves to the place of one that has given them all, or else to a spare place.
// Few are spare if the stretches come from a few regions at a time, each in its own order.
template <class Item>
class Rearranger {
public:
    static constexpr std::size_t block_size = 512;

    // Stretches must not overlap. Items that are in none are dropped.
    static void rearrange(std::vector<Item>& items, std::span<const Stretch> order) {
        Rearranger rearranger(items);
        for (const Stretch stretch : order)
            for_each_piece(stretch, [&](Stretch piece) {
                rearranger.blocks_[piece.first / block_size].unread += piece.count;
            });
        for (const Stretch stretch : order)
            for_each_piece(stretch, [&](Stretch piece) { rearranger.append(piece); });
        items.resize(rearranger.written_);
    }

private:
    struct Block {
        std::size_t place, unread = 0;
    };

    explicit Rearranger(std::vector<Item>& items)
        : items_(items), tenants_((items.size() + block_size - 1) / block_size) {
        std::iota(tenants_.begin(), tenants_.end(), 0);
        for (const std::size_t place : tenants_) blocks_.push_back({place});
    }

    // Cuts a stretch where blocks meet.
    static void for_each_piece(Stretch rest, const auto& visit) {
        while (rest.count > 0) {
            const std::size_t count = std::min(rest.count, block_size - rest.first % block_size);
            visit(Stretch{rest.first, count});
            rest = {rest.first + count, rest.count - count};
        }
    }

    Item* at(std::size_t place) {
        return place < blocks_.size() ? &items_[place * block_size]
                                      : spares_[place - blocks_.size()].data();
    }

    // The last block's own place may be too short for another.
    std::size_t room_at(std::size_t place) const {
        return place + 1 == blocks_.size() ? items_.size() - place * block_size : block_size;
    }

    void append(Stretch piece) {
        Block& block = blocks_[piece.first / block_size];
        std::size_t offset = piece.first % block_size;
        for_each_piece({written_, piece.count}, [&](Stretch to) {
            if (to.first % block_size == 0) clear(to.first / block_size);
            std::copy_n(at(block.place) + offset, to.count, &items_[to.first]);
            offset += to.count;
        });
        written_ += piece.count;
        block.unread -= piece.count;
        if (block.unread == 0 && room_at(block.place) == block_size) vacant_.push(block.place);
    }

    void clear(std::size_t place) {
        const std::size_t tenant = tenants_[place];
        if (blocks_[tenant].unread == 0) return;
        if (vacant_.empty() || vacant_.top() <= place) {
            vacant_.push(tenants_.size());
            tenants_.emplace_back();
            spares_.emplace_back(block_size);
        }
        const std::size_t farthest = vacant_.top(); // so that it is seldom in the way again
        vacant_.pop();
        std::copy_n(at(place), room_at(place), at(farthest));
        blocks_[tenant].place = farthest;
        tenants_[farthest] = tenant;
    }

    std::vector<Item>& items_;
    std::vector<std::size_t> tenants_; // the block in each place: the vector's, then the spares
    std::vector<Block> blocks_;
    std::vector<std::vector<Item>> spares_;
    std::priority_queue<std::size_t> vacant_;
    std::size_t written_ = 0;
};

template <class Item>
void rearrange(std::vector<Item>& items, std::span<const Stretch> order) {
    Rearranger<Item>::rearrange(items, order);
}

} // namespace cultivar::cfdg
