cultivar_tests(ui_tests FOLDERS . studio LINK ui_model)
