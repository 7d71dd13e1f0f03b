cultivar_tests(render_tests FOLDERS . LINK render_gl PkgConfig::jpeg TBB::tbb NEEDS_DISPLAY)
