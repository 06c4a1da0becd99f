// Maximal independent sets of a sparse graph, with an exact solver for the bound.
//
// A coloring bound is too weak there, while a solver has its reductions. Take a set S that is
// maximal among a node's free vertices. Any other maximal set has a vertex outside S, so those
// vertices partition the rest, as in Lawler's method for the K best solutions. If a vertex that
// the node excludes would extend S, every maximal set has a neighbor of it: Bron and Kerbosch's
// pivot.
#pragma once

#include "search/enumerate/enumeration.h"

namespace mwclique {

// A heaviest independent set of the graph; nothing if stopped.
using SetSolver = std::function<std::optional<std::vector<Vertex>>(const Graph&, const Stop&)>;

// Nodes with at most `leaf_size` free vertices go to `enumerate`. False if the sink or the stop
// ended it.
bool enumerate_by_partition(const Graph& graph, const SetSolver& solver, Enumerate enumerate,
                            Vertex leaf_size, const Listing& listing);

}  // namespace mwclique
