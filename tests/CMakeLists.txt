find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(benchmark REQUIRED)

add_subdirectory(benchmarks)

# Tests spend their time inside the libraries, so optimising them would only slow the build.
add_compile_options(-O0)

add_library(test_main OBJECT support/main.cpp)
target_link_libraries(test_main PUBLIC Boost::unit_test_framework)
target_compile_definitions(test_main PUBLIC BOOST_TEST_DYN_LINK)

add_library(test_support STATIC support/source_tree.cpp support/model_checks.cpp support/workspace.cpp)
target_link_libraries(test_support PUBLIC fluxfront_problems Boost::unit_test_framework
                                          nlohmann_json::nlohmann_json)
set_source_files_properties(support/source_tree.cpp PROPERTIES COMPILE_DEFINITIONS
  "SOURCE_ROOT=\"${PROJECT_SOURCE_DIR}\";BUILD_ROOT=\"${PROJECT_BINARY_DIR}\"")

# One test program for each folder of *_test.cpp files: tests/models/x gives test_models_x.
# Further arguments are programs that the tests run.
function(fluxfront_tests top library)
  file(GLOB_RECURSE found CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${top}/*_test.cpp)
  foreach(source IN LISTS found)
    cmake_path(GET source PARENT_PATH folder)
    string(REPLACE "/" "_" name ${folder})
    if(NOT TARGET test_${name})
      add_executable(test_${name})
      target_link_libraries(test_${name} PRIVATE test_main test_support ${library})
      if(ARGN)
        add_dependencies(test_${name} ${ARGN})
      endif()
      add_test(NAME ${name} COMMAND test_${name})
    endif()
    fluxfront_add_sources(test_${name} ${source})
  endforeach()
endfunction()

fluxfront_tests(models fluxfront_models)
fluxfront_build_like_models(test_models_kernels -Og)
fluxfront_tests(problems fluxfront_problems)
fluxfront_tests(optimizer fluxfront_optimizer fluxfront)
fluxfront_tests(fuzz fluxfront_optimizer)
fluxfront_add_sources(test_fuzz fuzz/targets.cpp fuzz/entry.cpp)

add_subdirectory(${PROJECT_SOURCE_DIR}/examples/cpp_model plate_damper)
add_dependencies(test_optimizer_cli plate_damper)

add_executable(grown_fluxfront support/grown_program.cpp)
target_link_libraries(grown_fluxfront PRIVATE libfluxfront)
set_target_properties(grown_fluxfront PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_dependencies(test_optimizer_cli grown_fluxfront)

# The longest starts first, so that the others run beside it.
set_tests_properties(optimizer_cli PROPERTIES COST 100)

add_subdirectory(report)
add_subdirectory(workshop)
# Every stored design is evaluated again, but only the quick searches are repeated; CI does all.
set(baselines ${PROJECT_SOURCE_DIR}/results/baselines)
add_test(NAME baseline_designs COMMAND fluxfront baseline check --no-search ${baselines})
add_test(NAME baseline_searches COMMAND fluxfront baseline check
         ${baselines}/linear_induction_motor ${baselines}/plate_brake)
