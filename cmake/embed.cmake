# cultivar_embed(TARGET FUNCTION file...) compiles files into TARGET. The target's own header
# declares `std::span<const EmbeddedFile> FUNCTION()`, which lists them in the order given.

if(NOT CMAKE_SCRIPT_MODE_FILE)
  function(cultivar_embed target function)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp)
    add_custom_command(OUTPUT ${output}
      COMMAND ${CMAKE_COMMAND} -DFUNCTION=${function} -DOUTPUT=${output} "-DFILES=${ARGN}"
              -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
      DEPENDS ${ARGN} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
      VERBATIM)
    target_sources(${target} PRIVATE ${output})
    set_source_files_properties(${output} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
  endfunction()
  return()
endif()

list(LENGTH FILES count)
set(rows "")
foreach(path IN LISTS FILES)
  get_filename_component(name "${path}" NAME)
  file(SIZE "${path}" size)
  file(READ "${path}" bytes HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
  string(APPEND rows "{\"${name}\", {\"${bytes}\", ${size}}},\n")
endforeach()
file(WRITE "${OUTPUT}" "#include \"core/platform/embedded_file.hpp\"
#include <array>
namespace cultivar {
std::span<const EmbeddedFile> ${FUNCTION}() {
static constexpr std::array<EmbeddedFile, ${count}> files{{\n${rows}}};
return files;
}
}
")
