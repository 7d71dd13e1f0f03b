cultivar_tests(render_tests FOLDERS . LINK render_gl PkgConfig::jpeg TBB::tbb)
# Mesa leaks, and is unloaded before the leaks could be traced to it.
set_tests_properties(render_tests PROPERTIES ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)
