add_library(mwclique SHARED mwclique.cpp)
add_library(mwclique::mwclique ALIAS mwclique)
target_include_directories(mwclique PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(mwclique PRIVATE mwclique_core mwclique_io)
target_compile_definitions(mwclique PRIVATE MWCLIQUE_VERSION="${PROJECT_VERSION}")
target_link_options(mwclique PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
set_target_properties(mwclique PROPERTIES VERSION ${PROJECT_VERSION}
                      SOVERSION ${PROJECT_VERSION_MAJOR})

include(CMakePackageConfigHelpers)
write_basic_package_version_file(mwclique-config-version.cmake COMPATIBILITY SameMajorVersion)
file(RELATIVE_PATH include_from_lib ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(mwclique.pc.in mwclique.pc @ONLY)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/mwclique)
install(TARGETS mwclique EXPORT mwclique)
install(DIRECTORY include/ TYPE INCLUDE)
install(EXPORT mwclique NAMESPACE mwclique:: FILE mwclique-config.cmake DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/mwclique-config-version.cmake DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/mwclique.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
