// Each reduction, alone and with the others, against brute force.
#include "presolve/presolve.h"

#include "base/random.h"
#include "graph/problem.h"
#include "support/catch.h"
#include "support/random_graphs.h"

namespace mwclique::testing {
namespace {

constexpr Rules kNoRules{false, false, false, false, false, false, 3};

constexpr std::array<std::pair<std::string_view, bool Rules::*>, 6> kRules{{
    {"folding", &Rules::folding},
    {"struction", &Rules::struction},
    {"confinement", &Rules::confinement},
    {"twins", &Rules::twins},
    {"critical set", &Rules::critical_set},
    {"separators", &Rules::separators},
}};

// Returns the vertices that are left.
std::size_t check_kernel(const Graph& graph, const Rules& rules, Weight optimum) {
  const Kernel kernel = *presolve(graph, rules, {}, brute_force_independent_set);
  Weight total = kernel.settled;
  std::vector<Vertex> best;
  std::size_t left = 0;
  for (const Component& part : kernel.components) {
    const std::vector<Vertex> set = brute_force_independent_set(part.graph);
    total += part.graph.weight_of(set);
    for (const Vertex v : set) best.push_back(part.ids[v]);
    left += part.ids.size();
  }
  INFO((total == optimum ? "" : replay(graph)));
  REQUIRE(total == optimum);
  for (const auto& [set, least] : {std::pair(best, optimum), {{}, kernel.settled}}) {
    const std::vector<Vertex> lifted = kernel.lifting.lift(set, graph.size());
    REQUIRE(!find_violation(graph, Problem::kIndependentSet, lifted));
    REQUIRE(graph.weight_of(lifted) >= least);
  }
  return left;
}

}  // namespace

TEST_CASE("each reduction keeps the optimum, lifts it back, and removes something") {
  std::array<int, kRules.size()> fired{};
  for (std::uint64_t seed = 0; seed < repeats(2500); ++seed) {
    const Graph graph = structured_graph(8 + seed % 29, seed);
    const Weight optimum = graph.weight_of(brute_force_independent_set(graph));
    CAPTURE(seed);
    const std::size_t usual = check_kernel(graph, kNoRules, optimum);
    Rules some = kNoRules;
    Random random(seed);
    for (std::size_t i = 0; i < kRules.size(); ++i) {
      CAPTURE(kRules[i].first);
      Rules one = kNoRules;
      one.*kRules[i].second = true;
      fired[i] += check_kernel(graph, one, optimum) < usual ? 1 : 0;
      some.*kRules[i].second = random.chance(0.7);
    }
    check_kernel(graph, some, optimum);
  }
  for (std::size_t i = 0; i < kRules.size(); ++i) {
    CAPTURE(kRules[i].first);
    CHECK(fired[i] > 0);
  }
}

TEST_CASE("a ring of blocks, which has no cut vertex, is cut at pairs") {
  int cut = 0;
  for (std::uint64_t seed = 0; seed < repeats(200); ++seed) {
    const Graph graph = ring_of_blocks(4, 9, kAllWeights[seed % kAllWeights.size()], seed);
    const Weight optimum = graph.weight_of(brute_force_independent_set(graph));
    Rules rules = kNoRules;
    rules.separators = true;
    CAPTURE(seed);
    cut += check_kernel(graph, rules, optimum) + 9 < check_kernel(graph, kNoRules, optimum) ? 1 : 0;
  }
  CHECK(cut > 0);
}

}  // namespace mwclique::testing
