// The linear relaxation of the independent set problem, solved as a minimum cut.
//
// Give each vertex a left and a right copy, and join the left of each to the right of its
// neighbors. A heaviest independent set of that bipartite graph is an optimum of the relaxation,
// with a vertex at 1 if both its copies are in. Some heaviest independent set has all vertices that
// are at 1 (Nemhauser and Trotter, 1975). A graph that is bipartite itself needs no copies, and is
// solved outright.
#pragma once

#include <vector>

#include "base/stop.h"
#include "graph/graph.h"

namespace mwclique {

struct CriticalSet {
  std::vector<Vertex> vertices;  // some heaviest independent set has all of them
  std::size_t work = 0;
};

// Empty if stopped, or if the graph is not bipartite and the cut takes too long or is unlikely to
// give any. The graph is connected and has positive weights.
CriticalSet find_critical_set(const Graph& graph, const Stop& stop = {});

}  // namespace mwclique
