// For searches that hand pieces of a graph to a solver: the pieces, and their sets and weights.
#pragma once

#include <algorithm>
#include <iterator>
#include <span>
#include <vector>

#include "graph/graph.h"

namespace mwclique {

// Cuts graphs out of a graph of any size, each in time that depends on the piece alone.
class Subgraphs {
 public:
  explicit Subgraphs(const Graph& graph) : graph_(graph), position_(graph.size(), kNoVertex) {}

  // The subgraph whose vertex i is `vertices[i]`. They must be ascending.
  Graph induce(std::span<const Vertex> vertices) {
    for (Vertex i = 0; i < vertices.size(); ++i) position_[vertices[i]] = i;
    Graph piece;
    std::vector<Vertex> row;
    for (const Vertex v : vertices) {
      row.clear();
      for (const Vertex u : graph_.neighbors(v)) {
        if (position_[u] != kNoVertex) row.push_back(position_[u]);
      }
      piece.append(graph_.weight(v), row);
    }
    for (const Vertex v : vertices) position_[v] = kNoVertex;
    return piece;
  }

 private:
  const Graph& graph_;
  std::vector<Vertex> position_;  // kNoVertex between calls
};

// All three are ascending.
inline std::vector<Vertex> without(std::span<const Vertex> vertices,
                                   std::span<const Vertex> unwanted) {
  std::vector<Vertex> rest;
  rest.reserve(vertices.size());
  std::ranges::set_difference(vertices, unwanted, std::back_inserter(rest));
  return rest;
}

// For a cutoff or a threshold, which may lie anywhere in the range of weights.
inline Weight saturated_sum(Weight a, Weight b) {
  return static_cast<Weight>(std::clamp<__int128_t>(__int128_t{a} + b, -kMaxWeight, kMaxWeight));
}

}  // namespace mwclique
