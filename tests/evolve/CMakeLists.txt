cultivar_tests(evolve_tests FOLDERS . cfdg lsystem LINK evolve HAS_LONG_CASES)
