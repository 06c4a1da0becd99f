#include "api/enumerate.h"

#include <algorithm>

#include "support/catch.h"
#include "support/random_graphs.h"

namespace mwclique::testing {
namespace {

using Cliques = std::vector<std::vector<Vertex>>;

// Visits every clique, in lexicographic order.
void collect_maximal(const Graph& graph, std::vector<Vertex>& clique,
                     const std::vector<Vertex>& common, Cliques& found) {
  if (common.empty() && !clique.empty()) found.push_back(clique);
  for (const Vertex v : common) {
    if (!clique.empty() && v < clique.back()) continue;
    std::vector<Vertex> next;
    std::ranges::set_intersection(common, graph.neighbors(v), std::back_inserter(next));
    clique.push_back(v);
    collect_maximal(graph, clique, next, found);
    clique.pop_back();
  }
}

Cliques enumerated(const Graph& graph, const EnumerateOptions& options) {
  Cliques found;
  REQUIRE(enumerate(graph, {}, options, [&](std::span<const Vertex> clique, const Amount& weight) {
    std::ranges::sort(found.emplace_back(clique.begin(), clique.end()));
    return weight.floor() == graph.weight_of(clique);
  }));
  return found;
}

Cliques in_order(Cliques cliques) {
  std::ranges::sort(cliques);
  return cliques;
}

std::vector<Weight> weights_in(const Graph& graph, const Cliques& cliques) {
  std::vector<Weight> weights;
  for (const auto& clique : cliques) weights.push_back(graph.weight_of(clique));
  return weights;
}

}  // namespace

TEST_CASE("every enumerator gives exactly the maximal cliques that reach the threshold") {
  for (std::uint64_t seed = 0; seed < repeats(200); ++seed) {
    Graph graph =
        seed % 10 == 0 ? random_graph(140, 0.15, Weights::kModerate, seed) : varied_graph(18, seed);
    std::vector<Weight> weights = graph.weights();
    for (Vertex v = 0; seed % 3 == 0 && v < graph.size(); v += 3) weights[v] *= -Weight{v % 2};
    graph.set_weights(weights);
    Cliques expected;
    std::vector<Vertex> clique;
    collect_maximal(graph, clique, all_vertices(graph.size()), expected);
    const Weight threshold =
        expected.empty() ? 0 : graph.weight_of(expected[seed % expected.size()]);
    std::erase_if(expected, [&](const auto& one) { return graph.weight_of(one) < threshold; });
    for (const Enumerator& method : kEnumerators) {
      for (const Isa isa : usable_isas()) {
        for (const bool split : {false, true}) {
          CAPTURE(seed, method.name, isa, split);
          if (method.name == kPartitionMethod && (split || graph.size() > 18)) continue;
          EnumerateOptions options;
          options.threshold = Decimal::of(threshold);
          options.method = method.name;
          options.isa = isa;
          options.always_split = split;
          REQUIRE(in_order(enumerated(graph, options)) == expected);
        }
      }
    }
  }
}

TEST_CASE("partitioning a sparse graph agrees with Bron-Kerbosch on its complement") {
  for (std::uint64_t seed = 0; seed < repeats(60); ++seed) {
    CAPTURE(seed);
    Graph graph = random_graph(50 + seed % 30, 0.03 + 0.02 * (seed % 4),
                               seed % 5 == 0 ? Weights::kNearTied : Weights::kModerate, seed);
    std::vector<Weight> weights = graph.weights();
    for (Vertex v = 0; seed % 3 == 0 && v < graph.size(); v += 9) weights[v] *= -Weight{v % 2};
    graph.set_weights(weights);
    EnumerateOptions plain;
    plain.problem = Problem::kIndependentSet;
    plain.method = "bitbkc";
    plain.top = 1 + seed % 40;
    EnumerateOptions partition = plain;
    partition.method = kPartitionMethod;
    partition.leaf_size = seed % 20;
    const std::vector<Weight> best = weights_in(graph, enumerated(graph, plain));
    REQUIRE(weights_in(graph, enumerated(graph, partition)) == best);

    plain.top = partition.top = std::nullopt;
    plain.threshold = partition.threshold = Decimal::of(best.back());
    REQUIRE(in_order(enumerated(graph, partition)) == in_order(enumerated(graph, plain)));
  }
}

TEST_CASE("the best independent sets of a long path are listed") {
  // All even vertices are best. The next swap two of them for the odd one between.
  constexpr Vertex kSize = 2001;
  std::vector<Weight> weights;
  std::vector<Edge> edges;
  for (Vertex v = 0; v < kSize; ++v) weights.push_back(v % 2 == 0 ? 11 : 10);
  for (Vertex v = 1; v < kSize; ++v) edges.push_back({v - 1, v});
  const Graph graph(weights, edges);
  EnumerateOptions options;
  options.problem = Problem::kIndependentSet;
  options.top = 3;
  CHECK(weights_in(graph, enumerated(graph, options)) == std::vector<Weight>{11011, 10999, 10999});
  options.top.reset();
  options.wanted = Wanted::kOptimal;
  CHECK(enumerated(graph, options).size() == 1);
}

TEST_CASE("an enumeration ends when its sink says so") {
  int calls = 0;
  CHECK(!enumerate(random_graph(50, 0.5, Weights::kTiny, 1), {}, {},
                   [&](std::span<const Vertex>, const Amount&) { return ++calls < 3; }));
  CHECK(calls == 3);
}

}  // namespace mwclique::testing
