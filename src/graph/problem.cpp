#include "graph/problem.h"

#include <vector>

namespace mwclique {

std::optional<Edge> find_violation(const Graph& graph, Problem problem,
                                   std::span<const Vertex> vertices) {
  std::vector<bool> chosen(graph.size());
  for (const Vertex v : vertices) {
    if (chosen[v]) return Edge{v, v};
    chosen[v] = true;
  }
  if (problem == Problem::kClique) {
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      for (const Vertex u : vertices.first(i)) {
        if (!graph.adjacent(u, vertices[i])) return Edge{u, vertices[i]};
      }
    }
    return std::nullopt;
  }
  // No edge may lie inside an independent set, and none outside a vertex cover.
  const bool forbidden = problem == Problem::kIndependentSet;
  for (Vertex v = 0; v < graph.size(); ++v) {
    if (chosen[v] != forbidden) continue;
    for (const Vertex u : graph.neighbors(v)) {
      if (chosen[u] == forbidden) return Edge{v, u};
    }
  }
  return std::nullopt;
}

}  // namespace mwclique
