#include "graph/degeneracy.h"

#include <algorithm>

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
  constexpr std::size_t kLookAhead = 8;      // vertices, for a large graph misses the cache at each
  std::vector<Vertex> degree(graph.size());  // stays 0 outside `vertices`, so those never fall
  std::vector<bool> inside(graph.size());
  for (const Vertex v : vertices) inside[v] = true;
  const bool whole = vertices.size() == graph.size();
  for (const Vertex v : vertices) {
    if (stop.sampled(v)) return std::nullopt;
    degree[v] =
        whole ? graph.degree(v)
              : std::ranges::count_if(graph.neighbors(v), [&](Vertex u) { return inside[u]; });
  }

  // A vertex is scanned once for each level below its degree, which is linear in all.
  std::vector<Vertex> order;
  order.reserve(vertices.size());
  std::vector<Vertex> left(vertices.begin(), vertices.end());
  for (Vertex level = 0; order.size() < vertices.size(); ++level) {
    std::size_t next = order.size();
    std::erase_if(left, [&](Vertex v) {
      if (degree[v] == level) order.push_back(v);
      return degree[v] <= level;
    });
    for (; next < order.size(); ++next) {
      if (stop.sampled(next)) return std::nullopt;
      if (next + kLookAhead < order.size())
        __builtin_prefetch(graph.neighbors(order[next + kLookAhead]).data());
      for (const Vertex u : graph.neighbors(order[next])) {
        if (degree[u] > level && --degree[u] == level) order.push_back(u);
      }
    }
  }
  return order;
}

}  // namespace mwclique
