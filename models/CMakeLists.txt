find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Boost 1.74 REQUIRED)
find_package(fmt 9 REQUIRED)
# Debian's xsimd package file asks for a library that does not exist; the headers are enough.
find_path(XSIMD_INCLUDE_DIR xsimd/xsimd.hpp REQUIRED)

file(GLOB_RECURSE formulations CONFIGURE_DEPENDS *.geo *.pro)

# Only the physics is built for a CPU. Eigen's alignment then differs from the rest of the program,
# so it is a shared library that keeps Eigen to itself, and no Eigen type may appear in a header
# that is included from outside models/. Further arguments choose the CPU.
function(fluxfront_models_library name)
  fluxfront_library(${name} SHARED)
  fluxfront_seal(${name} fluxfront_models)
  fluxfront_embed(${name} formulations ${formulations})
  target_link_libraries(${name} PRIVATE Eigen3::Eigen Boost::headers fmt::fmt)
  target_include_directories(${name} SYSTEM PRIVATE ${XSIMD_INCLUDE_DIR})
  # Never -O0: xsimd's AVX-512 code does not compile then.
  target_compile_options(${name} PRIVATE
    $<IF:$<CONFIG:Debug>,-Og,-O3> -fno-math-errno -fno-semantic-interposition)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    target_compile_options(${name} PRIVATE -fcx-limited-range -ffp-contract=fast -Wno-uninitialized)
  endif()
  target_compile_options(${name} PRIVATE ${ARGN})
endfunction()

# For a test or benchmark that calls the kernels directly, and so must share their SIMD width and
# Eigen's alignment. Further arguments are compiler options.
function(fluxfront_build_like_models name)
  find_package(Eigen3 3.4 REQUIRED NO_MODULE)
  target_link_libraries(${name} PRIVATE Eigen3::Eigen)
  target_include_directories(${name} SYSTEM PRIVATE ${XSIMD_INCLUDE_DIR})
  target_compile_options(${name} PRIVATE $<TARGET_PROPERTY:fluxfront_models,COMPILE_OPTIONS> ${ARGN})
endfunction()

# One more build of the models, which is installed in `folder` below the libraries.
function(fluxfront_models_level level folder)
  set(name fluxfront_models_${level})
  fluxfront_models_library(${name} ${ARGN})
  set_target_properties(${name} PROPERTIES
    FLUXFRONT_FOLDER "${folder}" LIBRARY_OUTPUT_DIRECTORY ${levels_root}${folder}
    EXCLUDE_FROM_ALL ON EXPORT_COMPILE_COMMANDS OFF)
  add_dependencies(fluxfront_portable ${name})
endfunction()

set(baseline_cpu "")
if(CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64")
  set(baseline_cpu -march=x86-64)
endif()

# The builds for packages. Of those in glibc-hwcaps/, the loader takes the best that the CPU runs.
add_custom_target(fluxfront_portable)
if(FLUXFRONT_PORTABLE)
  set(levels_root ${CMAKE_LIBRARY_OUTPUT_DIRECTORY})
  fluxfront_models_library(fluxfront_models ${baseline_cpu})
else()
  set(levels_root ${PROJECT_BINARY_DIR}/portable)
  fluxfront_models_library(fluxfront_models -march=native)
  fluxfront_models_level(baseline "" ${baseline_cpu})
endif()
if(baseline_cpu)
  foreach(level x86-64-v3 x86-64-v4)
    fluxfront_models_level(${level} /glibc-hwcaps/${level} -march=${level})
  endforeach()
endif()
set_target_properties(fluxfront_models PROPERTIES EXPORT_NAME models)
