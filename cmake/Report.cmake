# Joins the report's page, its style, its scripts and d3 into one file, and compiles that in.

set(FLUXFRONT_D3 /usr/share/nodejs/d3/dist/d3.min.js CACHE FILEPATH "d3.min.js of d3 version 5")
set(FLUXFRONT_D3_LICENCE /usr/share/doc/node-d3/copyright CACHE FILEPATH "The licence notice of d3")

block()
  foreach(setting FLUXFRONT_D3 FLUXFRONT_D3_LICENCE)
    if(NOT EXISTS "${${setting}}")
      message(FATAL_ERROR "The report needs ${${setting}}. "
                          "Install the package node-d3, or give the file's path with -D${setting}=.")
    endif()
  endforeach()
  file(READ ${FLUXFRONT_D3} d3)
  if(NOT d3 MATCHES "^[^\n]* v5\\.")
    message(FATAL_ERROR "${FLUXFRONT_D3} is not d3 version 5, whose events the report relies on. "
                        "Give the path of that version with -DFLUXFRONT_D3=.")
  endif()
  file(READ ${FLUXFRONT_D3_LICENCE} d3_licence)
  string(REPLACE "&" "&amp;" d3_licence "${d3_licence}")
  string(REPLACE "<" "&lt;" d3_licence "${d3_licence}")

  # The modules become one, without their imports. So each comes after those that it imports, and
  # top-level names are unique among them.
  set(folder ${PROJECT_SOURCE_DIR}/optimizer/report/page)
  set(modules data format dom state margins chart scatter parallel table export drawing curves
              course values sheet workshop overview main)
  list(TRANSFORM modules REPLACE ".+" "${folder}/\\0.js")
  set(script "")
  foreach(module IN LISTS modules)
    file(READ ${module} source)
    string(REGEX REPLACE "\nimport [^;]*;" "" source "${source}")
    string(APPEND script "${source}")
  endforeach()
  file(READ ${folder}/report.css style)

  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
               ${modules} ${folder}/report.css ${FLUXFRONT_D3})
  configure_file(${folder}/report.html ${CMAKE_CURRENT_BINARY_DIR}/report.html @ONLY)
  fluxfront_embed(fluxfront_optimizer report_files ${CMAKE_CURRENT_BINARY_DIR}/report.html)
endblock()
