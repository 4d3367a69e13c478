find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Boost 1.74 REQUIRED)
find_package(fmt 9 REQUIRED)
# Debian's xsimd package file asks for a library that does not exist; the headers are enough.
find_path(XSIMD_INCLUDE_DIR xsimd/xsimd.hpp REQUIRED)

fluxfront_library(fluxfront_models)
target_link_libraries(fluxfront_models PRIVATE Eigen3::Eigen Boost::headers fmt::fmt)
target_include_directories(fluxfront_models SYSTEM PRIVATE ${XSIMD_INCLUDE_DIR})

# Only the physics is built for this CPU. Eigen's alignment then differs from the rest of the
# program, so no Eigen type may appear in a header that is included from outside models/.
target_compile_options(fluxfront_models PRIVATE
  $<$<CONFIG:Release>:-O3> -fno-math-errno -fno-semantic-interposition)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  target_compile_options(fluxfront_models PRIVATE
    -fcx-limited-range -ffp-contract=fast -Wno-uninitialized)
endif()
if(NOT FLUXFRONT_PORTABLE)
  target_compile_options(fluxfront_models PRIVATE -march=native)
endif()
