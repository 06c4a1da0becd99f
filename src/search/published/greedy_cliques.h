#pragma once

#include "graph/bit_graph.h"
#include "search/context.h"

namespace mwclique {

// The first lower bound of HCS: three greedy cliques, each improved by exchanges, go to the
// context.
void try_greedy_cliques(const BitGraph& graph, Context& context);

}  // namespace mwclique
