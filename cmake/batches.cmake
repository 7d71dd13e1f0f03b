# With CULTIVAR_BATCHED, files that can share a translation unit do. Most of the time that a file
# takes to compile goes on the same standard headers and templates as its neighbours'.

if(CULTIVAR_BATCHED)
  list(PREPEND CMAKE_CXX_COMPILER_LAUNCHER ${PROJECT_SOURCE_DIR}/scripts/compile-batch)
  # GCC takes an included .cpp file for a header, where private types would be a mistake.
  add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-subobject-linkage>)
endif()

# compile_in_batches(TARGET) groups the sources that the target has so far.
function(compile_in_batches target)
  if(NOT CULTIVAR_BATCHED)
    return()
  endif()
  get_target_property(files ${target} SOURCES)
  execute_process(
    COMMAND awk -v root=${PROJECT_SOURCE_DIR} -f ${PROJECT_SOURCE_DIR}/scripts/batches.awk ${files}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    OUTPUT_VARIABLE batches OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE "\n" ";" batches "${batches}")
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(batch IN LISTS batches)
    if(batch MATCHES "\t")
      math(EXPR number "${number} + 1")
      string(REPLACE "\t" ";" members "${batch}")
      set_source_files_properties(${members} PROPERTIES UNITY_GROUP ${number})
    endif()
  endforeach()
endfunction()
