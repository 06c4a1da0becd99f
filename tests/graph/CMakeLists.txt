mwclique_test(graph)
