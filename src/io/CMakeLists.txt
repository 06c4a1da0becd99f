pkg_check_modules(codecs REQUIRED IMPORTED_TARGET zlib liblzma libzstd libutf8proc)
find_package(BZip2 REQUIRED)

mwclique_sources(sources . formats)
add_library(mwclique_io STATIC ${sources})
target_link_libraries(mwclique_io PUBLIC mwclique_graph PkgConfig::codecs BZip2::BZip2)
