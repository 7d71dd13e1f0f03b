// The program's memory comes from jemalloc, in pages of 2 MB where the kernel has them. A picture
// fills tens of megabytes once, and getting them 4 kB at a time would take longer than filling
// them.

#include <jemalloc/jemalloc.h>

#include <cstdlib>

// One arena for all threads and sizes, since each further one has large pages of its own that are
// mostly empty. Any free piece may be cut up, however long it is.
const char* malloc_conf = "thp:always,narenas:1,oversize_threshold:0,lg_extent_max_active_fit:64";

namespace {

// jemalloc maps pieces that begin too small to hold whole large pages, and grow to far more than is
// asked for. This keeps them near one size, which costs nothing until it is written.
[[gnu::constructor]] void fix_size_of_pieces() {
    std::size_t size = 64 << 20;
    mallctl("arena.0.retain_grow_limit", nullptr, nullptr, &size, sizeof size);
    // Free pieces under this size are kept for a while. Giving one back to the kernel splits the
    // large pages at its ends, which then come back 4 kB at a time.
    mallctl("arena.0.oversize_threshold", nullptr, nullptr, &size, sizeof size);
    void* volatile piece = std::malloc(size);
    std::free(piece);
}

} // namespace
