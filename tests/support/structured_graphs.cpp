// The graphs of random_graphs.h that are the conflicts of a model.
#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "base/bits.h"
#include "base/random.h"
#include "support/random_graphs.h"

namespace mwclique::testing {
namespace {

template <class Conflict>
Graph graph_of(Vertex size, Weights weights, std::uint64_t seed, Conflict conflict) {
  std::vector<Edge> edges;
  for (Vertex v = 0; v < size; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if (conflict(u, v)) edges.push_back({u, v});
    }
  }
  return {random_graph(size, 0, weights, seed).weights(), edges};
}

// Takes the first vertex that is left, or leaves it out.
void extend(const Graph& graph, std::span<const Word> rows, Word free, Word set, Weight weight,
            std::pair<Weight, Word>& best) {
  if (weight > best.first) best = {weight, set};
  Weight reach = weight;
  for (const Vertex v : bits(&free, 1)) reach += graph.weight(v);
  if (reach <= best.first) return;
  const int v = std::countr_zero(free);
  free &= free - 1;
  extend(graph, rows, free & ~rows[v], set | bit_of(v), weight + graph.weight(v), best);
  if ((free & rows[v]) != 0) extend(graph, rows, free, set, weight, best);
}

}  // namespace

Graph ring_of_blocks(Vertex blocks, Vertex block_size, Weights weights, std::uint64_t seed) {
  Random random(seed);
  const Vertex size = blocks * block_size;
  return graph_of(size, weights, seed, [&](Vertex u, Vertex v) {
    return u / block_size == v / block_size ? random.chance(0.5) : v == u + 1 || v == u + size - 1;
  });
}

Graph structured_graph(Vertex size, std::uint64_t seed) {
  Random random(seed);
  const Weights weights = kAllWeights[random.below(kAllWeights.size())];
  const auto side = static_cast<Vertex>(std::sqrt(size)) + 1;
  std::vector<Word> items(size);
  std::vector<std::pair<double, double>> points(size);
  const std::uint64_t picks = 2 + random.below(2);
  for (Vertex v = 0; v < size; ++v) {
    for (std::uint64_t i = 0; i < picks; ++i) items[v] |= bit_of(random.below(size / 2 + 1));
    points[v] = {random.fraction() * side, random.fraction() * side};
  }
  const auto make = [&](auto conflict) { return graph_of(size, weights, seed, conflict); };
  switch (random.below(7)) {
    case 0:  // a packing, or a matching
      return make([&](Vertex u, Vertex v) { return (items[u] & items[v]) != 0; });
    case 1:  // disks
      return make([&](Vertex u, Vertex v) {
        return std::hypot(points[u].first - points[v].first, points[u].second - points[v].second) <
               1.7;
      });
    case 2:  // a lattice with some diagonals
      return make([&](Vertex u, Vertex v) {
        return v == u + 1 || v == u + side || (v == u + side + 1 && random.chance(0.5));
      });
    case 3:
      return ring_of_blocks(3, size / 3, weights, seed);
    case 4:  // twins, and two halves that conflict entirely
      return make([&](Vertex u, Vertex v) {
        return (2 * u < size && 2 * v >= size) ||
               Random(seed + u / 2 * size + v / 2).chance(u / 2 == v / 2 ? 0 : 0.3);
      });
    case 5:
      return random_graph(size, (2 + 4 * random.fraction()) / size, weights, seed);
    default:
      return random_graph(size, 0.15 + 0.3 * random.fraction(), weights, seed);
  }
}

std::vector<Vertex> brute_force_independent_set(const Graph& graph) {
  if (graph.size() > kWordBits) throw std::length_error("too large for brute force");
  std::vector<Word> rows(graph.size());
  Word free = 0;
  for (const Vertex v : graph.positive_vertices()) {
    free |= bit_of(v);
    for (const Vertex u : graph.neighbors(v)) rows[v] |= bit_of(u);
  }
  std::pair<Weight, Word> best{0, 0};
  extend(graph, rows, free, 0, 0, best);
  std::vector<Vertex> set;
  for (const Vertex v : bits(&best.second, 1)) set.push_back(v);
  return set;
}

}  // namespace mwclique::testing
