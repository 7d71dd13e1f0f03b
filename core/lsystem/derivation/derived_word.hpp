// A word as derivation makes it: modules packed end to end in an array of slots.
#pragma once

#include "core/lsystem/compile/program.hpp"

#include <bit>
#include <cstdlib>
#include <memory>
#include <utility>

namespace cultivar::lsystem {

// Unlike a vector it leaves new slots uninitialised, and grows with `realloc`, which often need not
// copy them. Words reach hundreds of megabytes.
class DerivedWord {
public:
    const Slot* begin() const { return slots_.get(); }
    const Slot* end() const { return slots_.get() + size_; }
    std::size_t size() const { return size_; }
    std::size_t capacity() const { return capacity_; }
    std::uint64_t modules() const { return modules_; }

    Slot* data() { return slots_.get(); }

    void clear() { size_ = modules_ = 0; }
    void truncate(std::size_t size, std::uint64_t modules) {
        size_ = size;
        modules_ = modules;
    }

    void reserve(std::size_t capacity) {
        void* grown = std::realloc(slots_.get(), capacity * sizeof(Slot));
        if (!grown) throw std::bad_alloc();
        std::ignore = slots_.release();
        slots_.reset(static_cast<Slot*>(grown));
        capacity_ = capacity;
    }

    // The capacity must allow it.
    Slot* extend(std::size_t slots, std::size_t modules) {
        modules_ += modules;
        return slots_.get() + std::exchange(size_, size_ + slots);
    }

private:
    struct Free {
        void operator()(Slot* slots) const { std::free(slots); }
    };
    std::unique_ptr<Slot, Free> slots_;
    std::size_t size_ = 0, capacity_ = 0;
    std::uint64_t modules_ = 0;
};

inline std::size_t head_of(const Slot* module) {
    return module[0] & head_mask;
}

inline Key key_of(const Slot* module) {
    return module[0] & ~head_mask;
}

inline double number_in(Slot slot) {
    return std::bit_cast<double>(slot);
}

// The numbers that follow a module's head.
class Arguments {
public:
    Arguments(const Slot* module, std::size_t size) : slots_(module + 1), count_(size - 1) {}

    Key key() const { return key_of(slots_ - 1); }
    bool has(std::size_t index) const { return index < count_; }
    double number(std::size_t index, double absent = 0) const {
        return has(index) ? number_in(slots_[index]) : absent;
    }

    // Whether the first `count` are finite.
    bool finite(std::size_t count) const {
        double sum = 0;
        for (std::size_t i = 0; i < count; ++i) sum += number(i) * 0;
        return sum == 0;
    }

private:
    const Slot* slots_;
    std::size_t count_;
};

// Calls `visit(module, head)` on each in turn.
void for_each_module(const DerivedWord& word, const Program& program, const auto& visit) {
    for (const Slot* module = word.begin(); module != word.end();) {
        const Head& head = program.heads[head_of(module)];
        visit(module, head);
        module += head.size;
    }
}

// `F(0.1,2) [ L(30) A ]`, with numbers in the shortest form that reads back. `symbols` is by head.
std::string spell(const DerivedWord& word, const Program& program,
                  std::span<const std::string> symbols);

} // namespace cultivar::lsystem
