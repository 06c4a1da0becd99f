find_package(Catch2 REQUIRED)

mwclique_sources(sources support)
# Catch2's runner takes long to compile, so the system's is used where it fits.
if(TARGET Catch2::Catch2WithMain AND NOT CMAKE_CROSSCOMPILING)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  set(runner Catch2::Catch2WithMain)
endif()
add_library(mwclique_test_support STATIC ${sources})
target_include_directories(mwclique_test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(mwclique_test_support PUBLIC mwclique_core ${runner} Catch2::Catch2)
target_compile_definitions(mwclique_test_support PUBLIC MWCLIQUE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
set_source_files_properties(support/main.cpp PROPERTIES COMPILE_OPTIONS "-O0;-g0;-fno-sanitize=all")

# Builds the calling folder's sources into test_<name>, linked with the remaining arguments.
function(mwclique_test name)
  mwclique_sources(sources .)
  add_executable(test_${name} ${sources})
  target_compile_options(test_${name} PRIVATE ${MWCLIQUE_COLD_CODE})
  target_link_libraries(test_${name} PRIVATE mwclique_test_support ${ARGN})
  add_test(NAME ${name} COMMAND test_${name})
  set_tests_properties(${name} PROPERTIES TIMEOUT 400)
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite ${suites})
  cmake_path(GET suite PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
