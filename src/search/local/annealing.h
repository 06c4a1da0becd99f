// Simulated annealing for a heavy independent set of a sparse graph, in time and memory linear in
// its size. A move puts one vertex in and pushes its neighbors out, so the set stays independent.
#pragma once

#include <cstdint>
#include <vector>

#include "base/random.h"
#include "base/stop.h"
#include "graph/graph.h"

namespace mwclique {

class Annealing {
 public:
  // Starts from a greedy set. The weights must be positive.
  Annealing(const Graph& graph, std::uint64_t seed, const Stop& stop);

  // Heats and cools once, over this many sweeps through the vertices.
  void run(std::uint64_t sweeps, const Stop& stop);

  const std::vector<Vertex>& best() const { return best_; }

 private:
  void insert(Vertex v);
  void keep_if_best();

  const Graph& graph_;
  Random random_;
  std::vector<bool> inside_;
  std::vector<Weight> gain_;  // a vertex's weight, less that of its neighbors in the set
  Weight weight_ = 0;
  std::vector<Vertex> best_;
  Weight best_weight_ = 0;
};

}  // namespace mwclique
