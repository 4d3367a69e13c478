# `cpack` makes a tarball and two Debian packages. MPI has its own, so that others need not install it.

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_CONTACT "The fluxfront maintainers")
set(CPACK_PACKAGE_FILE_NAME fluxfront-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_STRIP_FILES ON)
set(CPACK_COMPONENTS_ALL fluxfront)
if(TARGET fluxfront_mpi)
  list(APPEND CPACK_COMPONENTS_ALL mpi)
endif()
set(CPACK_INSTALL_COMMANDS
    "\"${CMAKE_COMMAND}\" --build \"${PROJECT_BINARY_DIR}\" --target fluxfront fluxfront_portable")

# The tarball holds both components, in one folder.
set(CPACK_ARCHIVE_COMPONENT_INSTALL ON)
set(CPACK_PROJECT_CONFIG_FILE ${PROJECT_BINARY_DIR}/CPackGenerators.cmake)
file(CONFIGURE OUTPUT ${CPACK_PROJECT_CONFIG_FILE} @ONLY CONTENT [[
if(CPACK_GENERATOR STREQUAL "TGZ")
  set(CPACK_COMPONENTS_GROUPING ALL_COMPONENTS_IN_ONE)
  set(CPACK_COMPONENT_INCLUDE_TOPLEVEL_DIRECTORY ON)
endif()
]])

set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_FLUXFRONT_PACKAGE_NAME fluxfront)
set(CPACK_DEBIAN_FLUXFRONT_PACKAGE_SUGGESTS "fluxfront-mpi, gmsh, getdp, libopenblas0-pthread, libpagmo-dev")
set(CPACK_DEBIAN_FLUXFRONT_DESCRIPTION
    "Finds the Pareto front of an electromagnetic device from a short YAML study.
This package has the program, example studies, the manual and the C++ library.")
set(CPACK_DEBIAN_MPI_PACKAGE_DEPENDS "fluxfront (= ${PROJECT_VERSION}), openmpi-bin")
set(CPACK_DEBIAN_MPI_DESCRIPTION "This package lets mpirun spread a study over a cluster.")

include(CPack)
