// A vertex between two non-adjacent ones, and lighter than both together (Gu, Zheng, Cai and Peng,
// 2021). If it is as heavy as the lighter, that one is only worth having with the heavier; and if
// it is as heavy as both, they are only worth having together, and so become one vertex.
#include <array>

#include "presolve/rules.h"

namespace mwclique {

bool fold_degree_two(Workspace& graph, Vertex v) {
  constexpr Vertex kMostNewEdges = 3;  // of the heavier; more would add edges, and width
  if (graph.degree(v) != 2) return false;
  Vertex light = graph.neighbors(v)[0];
  Vertex heavy = graph.neighbors(v)[1];
  if (graph.weight(light) > graph.weight(heavy)) std::swap(light, heavy);
  const Weight weight = graph.weight(v);
  if (weight < graph.weight(light) || weight - graph.weight(light) >= graph.weight(heavy) ||
      graph.adjacent(light, heavy))
    return false;
  const bool merge = weight >= graph.weight(heavy);
  if (!merge && graph.degree(heavy) > kMostNewEdges) return false;
  const bool keep_heavy = merge && graph.degree(heavy) > graph.degree(light);
  const Vertex leader = keep_heavy ? heavy : light;
  const Vertex follower = keep_heavy ? light : heavy;

  graph.lifting().choose_unless(follower, std::array{v});
  graph.settle(v, std::array{leader, follower});
  for (const Vertex u : graph.copy_neighbors(follower)) graph.link(u, leader);
  const Weight rest = graph.weight(follower) - weight;
  graph.add_weight(follower, -weight);
  if (merge) graph.add_weight(leader, rest);
  return true;
}

}  // namespace mwclique
