find_path(MWCLIQUE_XSIMD_INCLUDE xsimd/xsimd.hpp REQUIRED)

add_library(mwclique_primitives STATIC primitives.cpp)
target_link_libraries(mwclique_primitives PUBLIC mwclique_core)

function(mwclique_xsimd name)
  add_library(mwclique_xsimd_${name} OBJECT xsimd.cpp)
  target_link_libraries(mwclique_xsimd_${name} PRIVATE mwclique_graph)
  target_include_directories(mwclique_xsimd_${name} SYSTEM PRIVATE ${MWCLIQUE_XSIMD_INCLUDE})
  target_compile_options(mwclique_xsimd_${name} PRIVATE ${ARGN})
  target_sources(mwclique_primitives PRIVATE $<TARGET_OBJECTS:mwclique_xsimd_${name}>)
endfunction()

if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  mwclique_xsimd(avx2 -mavx2)
  # GCC 12 warns of the undefined vectors inside its own AVX-512 intrinsics.
  mwclique_xsimd(avx512 -mavx512f -mavx512cd -mavx512dq -mavx512bw
                 -Wno-uninitialized)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64")
  mwclique_xsimd(neon)
endif()
