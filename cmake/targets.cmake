# Each folder is one target, so a dependency that the architecture forbids fails to link.

# Lists the .cpp files directly inside each of the folders that follow `out`.
function(sources_in out)
  list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB files CONFIGURE_DEPENDS ${patterns})
  set(${out} ${files} PARENT_SCOPE)
endfunction()

# cultivar_library(NAME FOLDERS folder... [PUBLIC library...] [PRIVATE library...])
function(cultivar_library name)
  cmake_parse_arguments(arg "" "" "FOLDERS;PUBLIC;PRIVATE" ${ARGN})
  sources_in(sources ${arg_FOLDERS})
  add_library(${name} STATIC ${sources})
  compile_in_batches(${name})
  target_link_libraries(${name} PUBLIC project_options ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
endfunction()

# cultivar_tests(NAME FOLDERS folder... LINK library...) makes a doctest program and registers it.
function(cultivar_tests name)
  cmake_parse_arguments(arg "" "" "FOLDERS;LINK" ${ARGN})
  sources_in(sources ${arg_FOLDERS})
  add_executable(${name} ${sources})
  compile_in_batches(${name})
  target_link_libraries(${name} PRIVATE test_support ${arg_LINK})
  target_compile_options(${name} PRIVATE -O0)
  add_test(NAME ${name} COMMAND ${name})
endfunction()
