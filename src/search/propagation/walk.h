// Looks for a clique that meets every class, by the local search of Rosin (2014). It always holds
// one vertex of each class, and changes one end of a random conflict among them for the vertex of
// its class that has the fewest. It only ever reports real cliques.
#pragma once

#include <cstdint>
#include <vector>

#include "base/random.h"
#include "search/context.h"
#include "search/propagation/classed_graph.h"

namespace mwclique {

class Walk {
 public:
  static constexpr Vertex kLargest = 4096;  // it keeps a byte for each pair of vertices

  Walk(const ClassedGraph& graph, std::uint64_t seed);

  // False once it has found one.
  bool is_useful() const { return !found_; }

  // Returns the work done, which is about `work`, for the caller to account for.
  std::int64_t run(std::int64_t work, Context& context);

 private:
  struct Change {
    Vertex v = kNoVertex;
    int added = INT32_MAX;  // conflicts
    std::uint64_t ties = 0;
  };

  void consider(Vertex of_class, Change& best);
  void choose(Vertex v);
  void report(Context& context);

  const ClassedGraph& classed_;
  Random random_;
  std::vector<std::uint8_t> clashes_;  // 1 for two vertices of different classes that conflict
  std::vector<std::uint8_t> counts_;   // of the held vertices that a vertex clashes with
  std::vector<Vertex> held_;           // by class
  std::vector<std::uint64_t> changed_at_;
  std::vector<std::pair<Vertex, Vertex>> conflicts_;  // of classes
  std::uint64_t step_ = 0;
  std::size_t fewest_ = SIZE_MAX;
  bool found_ = false;
};

}  // namespace mwclique
