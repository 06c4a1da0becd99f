#include "search/local/greedy.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace mwclique {

std::vector<Vertex> take_in_order(const Graph& graph, std::span<const Vertex> order) {
  std::vector<bool> blocked(graph.size());
  std::vector<Vertex> set;
  for (const Vertex v : order) {
    if (blocked[v]) continue;
    set.push_back(v);
    for (const Vertex u : graph.neighbors(v)) blocked[u] = true;
  }
  return set;
}

// A counting sort on the leading bits of the ratio stands in for a full sort in a large graph.
std::vector<Vertex> greedy_independent_set(const Graph& graph) {
  constexpr int kDroppedBits = 15;
  constexpr std::size_t kKeys = 1 << (31 - kDroppedBits);
  const auto rank = [&](Vertex v) {
    const float ratio =
        static_cast<float>(graph.weight(v)) / static_cast<float>(graph.degree(v) + 1);
    return kKeys - 1 - (std::bit_cast<std::uint32_t>(ratio) >> kDroppedBits);
  };
  std::vector<Vertex> order = graph.positive_vertices();
  if (graph.edge_count() == 0) return order;
  if (order.size() < kKeys / 8) {
    std::ranges::stable_sort(order, {}, rank);
    return take_in_order(graph, order);
  }
  std::vector<Vertex> starts(kKeys + 1);
  for (const Vertex v : order) ++starts[rank(v) + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<Vertex> sorted(order.size());
  for (const Vertex v : order) sorted[starts[rank(v)]++] = v;
  return take_in_order(graph, sorted);
}

std::vector<Vertex> greedy_clique(const Graph& graph) {
  std::vector<Vertex> clique;
  for (std::vector<Vertex> candidates = graph.positive_vertices(); !candidates.empty();) {
    const Vertex v = std::ranges::max(candidates, {}, [&](Vertex u) { return graph.weight(u); });
    clique.push_back(v);
    std::vector<Vertex> next;
    std::ranges::set_intersection(candidates, graph.neighbors(v), std::back_inserter(next));
    candidates = std::move(next);
  }
  return clique;
}

}  // namespace mwclique
