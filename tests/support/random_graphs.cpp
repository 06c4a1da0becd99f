#include "support/random_graphs.h"

#include <algorithm>

#include <fmt/core.h>

#include "base/random.h"

namespace mwclique::testing {
namespace {

Weight draw_weight(Weights kind, Vertex v, Vertex size, Random& random) {
  const auto below = [&](Weight limit) { return static_cast<Weight>(random.below(limit)); };
  switch (kind) {
    case Weights::kEqual:
      return 7;
    case Weights::kTiny:
      return 1 + below(3);
    case Weights::kModerate:
      return 1 + below(200);
    case Weights::kHuge:
      return 1 + below(v == 0 ? Weight{1} << 60 : (Weight{7} << 60) / size);
    case Weights::kNearTied:
      return ((1 + below(3)) << 40) + below(4);
  }
  return 0;
}

// Visits every clique, skipping only those that all remaining weight together cannot improve.
void extend(const Graph& graph, Weight weight, std::vector<Vertex> candidates, Weight& best) {
  best = std::max(best, weight);
  while (weight + graph.weight_of(candidates) > best) {
    const Vertex v = candidates.back();
    candidates.pop_back();
    std::vector<Vertex> next;
    std::ranges::set_intersection(candidates, graph.neighbors(v), std::back_inserter(next));
    extend(graph, weight + graph.weight(v), std::move(next), best);
  }
}

}  // namespace

Graph random_graph(Vertex size, double density, Weights weights, std::uint64_t seed) {
  Random random(seed);
  std::vector<Weight> drawn(size);
  std::vector<Edge> edges;
  for (Vertex v = 0; v < size; ++v) {
    drawn[v] = draw_weight(weights, v, size, random);
    for (Vertex u = 0; u < v; ++u) {
      if (random.chance(density)) edges.push_back({u, v});
    }
  }
  return {std::move(drawn), edges};
}

Graph varied_graph(Vertex max_size, std::uint64_t seed) {
  constexpr std::array kDensities{0.05, 0.2, 0.4, 0.5, 0.6, 0.75, 0.85, 0.93};
  Random random(~seed);
  const auto size = static_cast<Vertex>(random.below(max_size + 1));
  const double density = kDensities[random.below(kDensities.size())];
  return random_graph(size, density, kAllWeights[seed % kAllWeights.size()], seed);
}

Weight brute_force_clique(const Graph& graph) {
  Weight best = 0;
  extend(graph, 0, graph.positive_vertices(), best);
  return best;
}

std::string replay(const Graph& graph) {
  std::string text = fmt::format("p edge {} {}\n", graph.size(), graph.edge_count());
  for (Vertex v = 0; v < graph.size(); ++v) {
    text += fmt::format("n {} {}\n", v + 1, graph.weight(v));
    for (const Vertex u : graph.neighbors(v)) {
      if (u < v) text += fmt::format("e {} {}\n", u + 1, v + 1);
    }
  }
  return text;
}

}  // namespace mwclique::testing
