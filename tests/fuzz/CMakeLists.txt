if(NOT MWCLIQUE_SANITIZE MATCHES "fuzzer")
  return()
endif()

add_executable(write_corpus write_corpus.cpp)
target_link_libraries(write_corpus PRIVATE mwclique_test_support)

foreach(reader auto dimacs metis mtx edges weights)
  add_executable(fuzz_${reader} fuzz_reader.cpp)
  target_include_directories(fuzz_${reader} PRIVATE ..)
  target_compile_definitions(fuzz_${reader} PRIVATE MWCLIQUE_READER="${reader}")
  target_link_libraries(fuzz_${reader} PRIVATE mwclique_io -fsanitize=fuzzer)
endforeach()
