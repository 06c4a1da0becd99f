# A user's project. It takes mwclique from the system, or from the git URL in FROM_GIT.
cmake_minimum_required(VERSION 3.22)
project(consumer CXX)

if(FROM_GIT)
  include(FetchContent)
  FetchContent_Declare(mwclique GIT_REPOSITORY ${FROM_GIT} GIT_TAG ${FROM_TAG})
  FetchContent_MakeAvailable(mwclique)
else()
  find_package(mwclique 1 REQUIRED)
endif()

add_executable(pricing ../../docs/examples/pricing.cpp)
target_compile_features(pricing PRIVATE cxx_std_17)
target_link_libraries(pricing PRIVATE mwclique::mwclique)
