find_package(TBB REQUIRED)
find_package(yaml-cpp 0.7 REQUIRED)
# The target has a namespace from 0.8 on.
set(yaml $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(CLI11 2.1 REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(Boost 1.74 REQUIRED COMPONENTS context)
find_package(ZLIB REQUIRED)
find_package(Threads REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(PkgConfig REQUIRED)
pkg_check_modules(nlopt REQUIRED IMPORTED_TARGET nlopt)

fluxfront_library(fluxfront_optimizer STATIC)
target_link_libraries(fluxfront_optimizer
  PUBLIC fluxfront_problems
  PRIVATE TBB::tbb ${yaml} nlohmann_json::nlohmann_json CLI11::CLI11 fmt::fmt Boost::context
          Eigen3::Eigen PkgConfig::nlopt Threads::Threads ZLIB::ZLIB ${CMAKE_DL_LIBS})
# Eigen would block its products by the size of the cache, and round differently on each CPU.
target_compile_definitions(fluxfront_optimizer PRIVATE EIGEN_NO_CPUID)
target_compile_definitions(fluxfront_problems PRIVATE EIGEN_NO_CPUID)

# Unoptimised, these would take most of the time of every search.
fluxfront_optimise_folders(fluxfront_optimizer surrogate)
if(FLUXFRONT_SANITIZE)
  fluxfront_optimise_folders(fluxfront_optimizer automatic front)
endif()

file(GLOB shipped_studies CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/studies/*.yaml)
fluxfront_embed(fluxfront_optimizer shipped_studies ${shipped_studies})
file(GLOB material_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/materials/*)
fluxfront_embed(fluxfront_optimizer material_files ${material_files})
set_source_files_properties(support/build_info.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
  COMPILE_DEFINITIONS "FLUXFRONT_VERSION=\"${PROJECT_VERSION}\";FLUXFRONT_BUILD_TYPE=\"$<CONFIG>\"")

# What users link. It is shared, so they need the development files of none of the libraries above.
add_library(libfluxfront SHARED $<TARGET_OBJECTS:fluxfront_optimizer> $<TARGET_OBJECTS:fluxfront_problems>)
add_library(fluxfront::fluxfront ALIAS libfluxfront)
fluxfront_seal(libfluxfront fluxfront)
set_target_properties(libfluxfront PROPERTIES EXPORT_NAME fluxfront)
target_compile_features(libfluxfront PUBLIC cxx_std_20)
target_include_directories(libfluxfront INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(libfluxfront
  PRIVATE fluxfront_optimizer
  INTERFACE $<LINK_ONLY:fluxfront_models> $<BUILD_INTERFACE:Pagmo::pagmo>)
if(FLUXFRONT_PORTABLE)
  add_dependencies(libfluxfront fluxfront_portable)
endif()

add_executable(fluxfront cli/main.cpp)
target_link_libraries(fluxfront PRIVATE libfluxfront)
set_target_properties(fluxfront PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

include(${PROJECT_SOURCE_DIR}/cmake/Report.cmake)
