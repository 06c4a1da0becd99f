cmake_minimum_required(VERSION 3.22)
project(mwclique VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "Exact solver for the maximum weight clique problem")

option(MWCLIQUE_MPI "Build --mpi, if MPI is found" ON)
option(MWCLIQUE_TESTS "Build the tests" OFF)
option(MWCLIQUE_BENCHMARKS "Build the benchmarks in perf/" OFF)
option(MWCLIQUE_WERROR "Treat warnings as errors" OFF)
set(MWCLIQUE_SANITIZE "" CACHE STRING "Value of -fsanitize, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# -g1 keeps the function names and line tables that perf needs, at little cost in build time.
add_compile_options(-g1 -Wall -Wextra -Wshadow $<$<BOOL:${MWCLIQUE_WERROR}>:-Werror>)
if(MWCLIQUE_SANITIZE)
  add_compile_options(-fsanitize=${MWCLIQUE_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${MWCLIQUE_SANITIZE})
endif()

include(GNUInstallDirs)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(fmt REQUIRED)

# Sets `variable` to the C++ sources directly inside the given folders.
function(mwclique_sources variable)
  list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()

add_subdirectory(src)
if(MWCLIQUE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(MWCLIQUE_BENCHMARKS)
  add_subdirectory(perf)
endif()
