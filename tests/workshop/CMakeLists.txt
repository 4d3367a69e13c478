# Debian's own interpreter has its packages, which another on PATH may not see.
find_program(FLUXFRONT_TEST_PYTHON python3 HINTS /usr/bin REQUIRED)
foreach(name export fields verify)
  add_test(NAME workshop_${name}
           COMMAND ${FLUXFRONT_TEST_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/${name}_test.py)
  set_tests_properties(workshop_${name} PROPERTIES
    ENVIRONMENT_MODIFICATION PATH=path_list_prepend:${PROJECT_BINARY_DIR})
endforeach()
