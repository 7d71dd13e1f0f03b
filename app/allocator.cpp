// The program's memory comes from jemalloc, in pages of 2 MB where the kernel has them. A picture
// fills tens of megabytes once, and getting them 4 kB at a time would take longer than filling
// them.

extern "C" {
const char* malloc_conf = "thp:always";
}
