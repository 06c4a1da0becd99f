mwclique_test(base)
