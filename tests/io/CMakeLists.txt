mwclique_test(io mwclique_io)
