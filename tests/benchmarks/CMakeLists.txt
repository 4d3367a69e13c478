file(GLOB sources CONFIGURE_DEPENDS *_benchmark.cpp)
add_executable(fluxfront_benchmarks)
fluxfront_add_sources(fluxfront_benchmarks ${sources})
target_link_libraries(fluxfront_benchmarks PRIVATE fluxfront_models benchmark::benchmark_main)
