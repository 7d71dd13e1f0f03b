cultivar_library(core
  FOLDERS . text scene pictures platform
    lsystem lsystem/syntax lsystem/l2 lsystem/recipe lsystem/fractint
    lsystem/compile lsystem/derivation lsystem/turtle lsystem/space lsystem/surgery
    cfdg cfdg/syntax cfdg/compile cfdg/expand
  PUBLIC fmt::fmt
  PRIVATE Eigen3::Eigen PkgConfig::jpeg PkgConfig::png PkgConfig::zlib TBB::tbb)

# Optimised, or it would call the instrumented copies of inline functions from other files.
if(CULTIVAR_SANITIZE STREQUAL "thread")
  set_source_files_properties(platform/parallel.cpp PROPERTIES
    COMPILE_OPTIONS "-O2;-fno-sanitize=thread"
    COMPILE_DEFINITIONS CULTIVAR_THREAD_SANITIZER)
endif()
