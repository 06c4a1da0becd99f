// Reductions for the maximum weight independent set, after Lamm, Schulz, Strash, Williger and Zhang
// (2019) and Gu, Zheng, Cai and Peng (2021). Each rule says at its function why it is valid.
#pragma once

#include <optional>
#include <vector>

#include "base/stop.h"
#include "graph/graph.h"
#include "presolve/lifting.h"

namespace mwclique {

struct Component {
  Graph graph;  // connected, with positive weights
  std::vector<Vertex> ids;
};

// The optimum is `settled` plus those of the components. Lifting any of their independent sets
// gives one that is at least `settled` heavier.
struct Kernel {
  Weight settled = 0;
  Lifting lifting;
  std::vector<Component> components;

  // Only if stopped. Then there are no components: the lifting gives a set of weight `settled`, and
  // the optimum is at most this much more.
  std::optional<Weight> shortfall;
};

Kernel reduce_independent_set(const Graph& graph, const Stop& stop = {});

}  // namespace mwclique
