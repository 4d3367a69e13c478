# The module that a launch with several ranks loads. It is built if MPI is there.

if(NOT FLUXFRONT_MPI)
  return()
endif()

# When this list changes, as when MPI is installed later, the next build configures again.
cmake_path(CONVERT "$ENV{PATH}" TO_CMAKE_PATH_LIST mpi_signs)
list(TRANSFORM mpi_signs APPEND /mpicc)
file(GLOB mpi_signs CONFIGURE_DEPENDS ${mpi_signs} /usr/include/${CMAKE_LIBRARY_ARCHITECTURE}/mpi)

find_package(MPI 3 QUIET COMPONENTS C)
if(NOT MPI_C_FOUND)
  message(STATUS "No MPI found: fluxfront will refuse a launch with several ranks")
  return()
endif()

add_library(fluxfront_mpi MODULE ${PROJECT_SOURCE_DIR}/optimizer/cluster/mpi/module.cpp)
target_include_directories(fluxfront_mpi PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_definitions(fluxfront_mpi PRIVATE OMPI_SKIP_MPICXX MPICH_SKIP_MPICXX)
target_link_libraries(fluxfront_mpi PRIVATE MPI::MPI_C)
set_target_properties(fluxfront_mpi PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
add_dependencies(libfluxfront fluxfront_mpi)
