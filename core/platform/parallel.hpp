// Sharing work among the processor's cores. What the work throws is thrown to the caller. A thread
// that waits for shared work helps only with that work, so it never holds two pictures at once.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <mutex>
#include <vector>

namespace cultivar {

using IndexedWork = std::function<void(std::size_t)>;

// Calls `work` with each index below `count`, in any order and on any threads.
void share(std::size_t count, const IndexedWork& work);

// The same for `make`, after which `use` is called with each index in order, one at a time. At most
// `in_hand` indices have been begun and not yet used.
void share_in_order(std::size_t count, std::size_t in_hand, const IndexedWork& make,
                    const IndexedWork& use);

std::size_t thread_count();

// No more threads than this share any work, for as long as the result is kept.
[[nodiscard]] std::shared_ptr<void> limit_threads(std::size_t most);

// Tools that are costly to make. Each is lent to one thread at a time.
template <class Tool>
class ToolRack {
public:
    // `make` returns a new tool, and is called if none is free.
    void lend(const auto& make, const auto& use) {
        std::unique_ptr<Tool> tool = take();
        if (!tool) tool = make();
        use(*tool);
        const std::scoped_lock lock(mutex_);
        free_.push_back(std::move(tool));
    }

private:
    std::unique_ptr<Tool> take() {
        const std::scoped_lock lock(mutex_);
        if (free_.empty()) return nullptr;
        std::unique_ptr<Tool> tool = std::move(free_.back());
        free_.pop_back();
        return tool;
    }

    std::mutex mutex_;
    std::vector<std::unique_ptr<Tool>> free_;
};

} // namespace cultivar
