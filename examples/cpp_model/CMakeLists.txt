cmake_minimum_required(VERSION 3.25)
project(plate_damper LANGUAGES CXX)

if(NOT TARGET fluxfront::fluxfront)
  find_package(fluxfront REQUIRED)
endif()

add_executable(plate_damper main.cpp)
target_link_libraries(plate_damper PRIVATE fluxfront::fluxfront)
