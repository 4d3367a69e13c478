find_package(pagmo 2.18 REQUIRED)
find_package(TBB REQUIRED)
find_package(yaml-cpp 0.7 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(CLI11 2.1 REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(Boost 1.74 REQUIRED COMPONENTS context)
find_package(ZLIB REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(nlopt REQUIRED IMPORTED_TARGET nlopt)

fluxfront_library(fluxfront_optimizer)
target_link_libraries(fluxfront_optimizer
  PUBLIC fluxfront_problems
  PRIVATE TBB::tbb yaml-cpp nlohmann_json::nlohmann_json CLI11::CLI11 fmt::fmt Boost::context
          PkgConfig::nlopt Threads::Threads ZLIB::ZLIB)
