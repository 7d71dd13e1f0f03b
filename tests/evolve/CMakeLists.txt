cultivar_tests(evolve_tests FOLDERS . cfdg lsystem LINK evolve)
