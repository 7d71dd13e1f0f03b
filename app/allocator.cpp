// The program's memory comes from jemalloc, in pages of 2 MB where the kernel has them. A picture
// fills tens of megabytes once, and getting them 4 kB at a time would take longer than filling
// them.

#include <cstdlib>

extern "C" {
// One arena for all threads and sizes, since each further one has large pages of its own that are
// mostly empty. Any free piece may be cut up, however long it is.
const char* malloc_conf = "thp:always,narenas:1,oversize_threshold:0,lg_extent_max_active_fit:64";
}

namespace {

// jemalloc begins by mapping pieces that are too small to hold whole large pages. This gives it one
// long piece to cut up. It costs nothing until it is written.
[[gnu::constructor]] void map_first_piece() {
    void* volatile piece = std::malloc(64 << 20);
    std::free(piece);
}

} // namespace
