#include "graph/degeneracy.h"

#include <algorithm>
#include <numeric>

namespace mwclique {

bool is_large_and_sparse(const Graph& graph, std::span<const Vertex> vertices) {
  constexpr std::size_t kAlwaysDense = 3000;  // a matrix of about a megabyte
  constexpr std::size_t kSparseRatio = 16;    // past it the matrix is mostly empty words
  if (vertices.size() <= kAlwaysDense) return false;
  std::size_t degrees = 0;
  for (const Vertex v : vertices)
    degrees += std::min<std::size_t>(graph.degree(v), vertices.size());
  return degrees * kSparseRatio < vertices.size() * vertices.size();
}

std::optional<std::vector<Vertex>> degeneracy_order(const Graph& graph,
                                                    std::span<const Vertex> vertices,
                                                    const Stop& stop) {
  struct State {
    Vertex degree = 0;  // stays 0 outside `vertices`, so those are never moved
    Vertex position = 0;
  };
  std::vector<State> state(graph.size());
  std::vector<bool> inside(graph.size());
  for (const Vertex v : vertices) inside[v] = true;

  std::vector<Vertex> bucket_start(vertices.size() + 1);
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    if (stop.sampled(i)) return std::nullopt;
    Vertex& degree = state[vertices[i]].degree;
    for (const Vertex u : graph.neighbors(vertices[i])) degree += inside[u] ? 1 : 0;
    ++bucket_start[degree];
  }
  std::partial_sum(bucket_start.begin(), bucket_start.end(), bucket_start.begin());
  std::vector<Vertex> order(vertices.size());
  for (const Vertex v : vertices) {
    state[v].position = --bucket_start[state[v].degree];
    order[state[v].position] = v;
  }

  for (std::size_t i = 0; i < order.size(); ++i) {
    if (stop.sampled(i)) return std::nullopt;
    const Vertex level = state[order[i]].degree;
    for (const Vertex u : graph.neighbors(order[i])) {
      if (state[u].degree <= level) continue;
      // The front of u's bucket becomes the back of the bucket below.
      const Vertex front = bucket_start[state[u].degree--]++;
      const Vertex other = order[front];
      std::swap(order[front], order[state[u].position]);
      std::swap(state[other].position, state[u].position);
    }
  }
  return order;
}

}  // namespace mwclique
