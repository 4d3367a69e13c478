# A user's project, which scripts/check-package builds against an installation or a git URL.
cmake_minimum_required(VERSION 3.25)
project(user LANGUAGES CXX)

if(FLUXFRONT_URL)
  include(FetchContent)
  FetchContent_Declare(fluxfront GIT_REPOSITORY ${FLUXFRONT_URL} GIT_TAG ${FLUXFRONT_COMMIT})
  FetchContent_MakeAvailable(fluxfront)
  add_subdirectory(${fluxfront_SOURCE_DIR}/examples/cpp_model cpp_model)

  get_target_property(options fluxfront::fluxfront INTERFACE_COMPILE_OPTIONS)
  if(options OR CMAKE_BUILD_TYPE OR CMAKE_CXX_FLAGS OR TARGET test_main OR CPACK_GENERATOR)
    message(FATAL_ERROR "fluxfront imposes its settings on the project that fetches it")
  endif()
else()
  find_package(fluxfront 0.1 REQUIRED COMPONENTS pagmo)
endif()

add_executable(with_pagmo with_pagmo.cpp)
target_link_libraries(with_pagmo PRIVATE fluxfront::fluxfront)
