cultivar_library(core
  FOLDERS . pictures
    lsystem lsystem/derivation lsystem/space lsystem/l2 lsystem/recipe lsystem/fractint lsystem/surgery
    cfdg cfdg/syntax cfdg/compile cfdg/expand
  PUBLIC fmt::fmt
  PRIVATE Eigen3::Eigen PkgConfig::jpeg PkgConfig::png PkgConfig::zlib TBB::tbb)
