cultivar_tests(cli_tests FOLDERS . LINK exporting HAS_LONG_CASES)
target_compile_definitions(cli_tests PRIVATE CULTIVAR_PROGRAM="$<TARGET_FILE:cultivar>")
add_dependencies(cli_tests cultivar)
