// The only file that uses oneTBB. ThreadSanitizer cannot see how that library orders its tasks, so
// this file is not instrumented, and tells the sanitizer of the order that it promises.
#include "core/platform/parallel.hpp"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#ifdef CULTIVAR_THREAD_SANITIZER
#include <sanitizer/tsan_interface.h>
#endif

namespace cultivar {
namespace {

// All that a thread did before it passed a gate comes before all that another does once it has
// waited there.
struct Gate {
#ifdef CULTIVAR_THREAD_SANITIZER
    void pass() {
        __tsan_release(this);
    }
    void wait() {
        __tsan_acquire(this);
    }
#else
    void pass() {}
    void wait() {}
#endif
};

// Even if the work throws.
void between(Gate& from, Gate& to, const auto& work) {
    const auto pass = [](Gate* gate) { gate->pass(); };
    const std::unique_ptr<Gate, decltype(pass)> passing(&to);
    from.wait();
    work();
}

// `spread` gets the gates at which its tasks start and finish, and a context of their own. In the
// caller's, a failure in some other task would end them early without a word.
void fork_and_join(const auto& spread) {
    tbb::task_group_context context(tbb::task_group_context::isolated);
    Gate start, finish;
    const auto wait = [](Gate* gate) { gate->wait(); };
    const std::unique_ptr<Gate, decltype(wait)> waiting(&finish);
    start.pass();
    tbb::this_task_arena::isolate([&] { spread(start, finish, context); });
}

} // namespace

void share(std::size_t count, const IndexedWork& work) {
    fork_and_join([&](Gate& start, Gate& finish, tbb::task_group_context& context) {
        tbb::parallel_for(
            std::size_t{0}, count, [&](std::size_t i) { between(start, finish, [&] { work(i); }); },
            context);
    });
}

void share_in_order(std::size_t count, std::size_t in_hand, const IndexedWork& make,
                    const IndexedWork& use) {
    fork_and_join([&](Gate& start, Gate& finish, tbb::task_group_context& context) {
        std::vector<Gate> used(in_hand);
        std::size_t next = 0;
        const auto deal = [&](tbb::flow_control& flow) {
            if (next == count) flow.stop();
            return next < count ? next++ : next;
        };
        const auto make_one = [&](std::size_t i) {
            used[i % in_hand].wait();
            between(start, finish, [&] { make(i); });
            return i;
        };
        const auto use_one = [&](std::size_t i) {
            between(finish, finish, [&] { use(i); });
            used[i % in_hand].pass();
        };
        using Mode = tbb::filter_mode;
        tbb::parallel_pipeline(
            in_hand,
            tbb::make_filter<void, std::size_t>(Mode::serial_in_order, deal) &
                tbb::make_filter<std::size_t, std::size_t>(Mode::parallel, make_one) &
                tbb::make_filter<std::size_t, void>(Mode::serial_in_order, use_one),
            context);
    });
}

std::size_t thread_count() {
    return tbb::this_task_arena::max_concurrency();
}

std::shared_ptr<void> limit_threads(std::size_t most) {
    return std::make_shared<tbb::global_control>(tbb::global_control::max_allowed_parallelism,
                                                 most);
}

} // namespace cultivar
