// Simulated annealing for a heavy independent set of a sparse graph, in time and memory linear in
// its size. A move puts one vertex in and pushes its neighbors out, so the set stays independent.
#pragma once

#include <cstdint>
#include <vector>

#include "base/random.h"
#include "graph/graph.h"
#include "search/context.h"

namespace mwclique {

class Annealing {
 public:
  Annealing(const Graph& graph, std::span<const Vertex> start, std::uint64_t seed);

  // Goes on for about this much work, or to the end of a cooling, and then returns true. Each
  // cooling is slower than the last.
  bool run(std::int64_t work, Context& context);

  Weight weight() const { return weight_; }
  std::vector<Vertex> set() const;

 private:
  void insert(Vertex v);

  const Graph& graph_;
  Random random_;
  std::vector<bool> inside_;
  std::vector<Weight> gain_;  // a vertex's weight, less that of its neighbors in the set
  Weight weight_ = 0;
  double hottest_ = 0;
  std::uint64_t sweeps_ = 16;
  std::uint64_t sweep_ = 0;
  Vertex next_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace mwclique
