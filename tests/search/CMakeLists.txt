mwclique_test(search mwclique_core)
