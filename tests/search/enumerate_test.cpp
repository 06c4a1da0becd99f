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

Cliques enumerated(const Graph& graph, Weight threshold, const EnumerateOptions& options) {
  Cliques found;
  REQUIRE(enumerate(graph, threshold, options, [&](std::span<const Vertex> clique, Weight weight) {
    std::ranges::sort(found.emplace_back(clique.begin(), clique.end()));
    return weight == graph.weight_of(clique);
  }));
  std::ranges::sort(found);
  return found;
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
          REQUIRE(enumerated(graph, threshold, {std::string(method.name), isa, {}, split}) ==
                  expected);
        }
      }
    }
  }
}

TEST_CASE("an enumeration ends when its sink says so") {
  int calls = 0;
  CHECK(!enumerate(random_graph(50, 0.5, Weights::kTiny, 1), 0, {},
                   [&](std::span<const Vertex>, Weight) { return ++calls < 3; }));
  CHECK(calls == 3);
}

}  // namespace mwclique::testing
