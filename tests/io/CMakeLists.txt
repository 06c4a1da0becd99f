if(MWCLIQUE_SEARCH_ONLY)
  return()
endif()
mwclique_test(io mwclique_io)
