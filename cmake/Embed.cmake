# Compiles text files into a target, as the function
#   const std::map<std::string_view, std::string_view>& fluxfront::<name>();
# which maps each file's name to its content.
function(fluxfront_embed target name)
  set(entries "")
  foreach(path IN LISTS ARGN)
    file(READ ${path} content)
    cmake_path(GET path FILENAME key)
    string(APPEND entries "{\"${key}\", R\"embedded(${content})embedded\"},\n")
  endforeach()
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${ARGN})
  set(source ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [[
#include <map>
#include <string_view>
namespace fluxfront {
static const std::pair<std::string_view, std::string_view> entries[] = {@entries@};
const std::map<std::string_view, std::string_view>& @name@() {
  static const std::map<std::string_view, std::string_view> files(std::begin(entries), std::end(entries));
  return files;
}
}
]])
  target_sources(${target} PRIVATE ${source})
  set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
endfunction()
