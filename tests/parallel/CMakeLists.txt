mwclique_test(parallel mwclique_core)
