cultivar_tests(motion_tests FOLDERS . LINK motion)
