// Solves and enumerations under constraints, against a look at every subset of the vertices.
#include <algorithm>
#include <map>
#include <set>

#include "api/answer.h"
#include "api/enumerate.h"
#include "base/error.h"
#include "base/random.h"
#include "dispatch/algorithms.h"
#include "support/catch.h"
#include "support/random_graphs.h"

namespace mwclique::testing {
namespace {

using Subset = unsigned;

Subset subset_of(std::span<const Vertex> vertices) {
  Subset subset = 0;
  for (const Vertex v : vertices) subset |= 1U << v;
  return subset;
}

struct ConstrainedCase {
  Graph graph;
  Units units;
  std::vector<Decimal> weights;
  Problem problem;
  Constraints constraints;
  std::map<Subset, Amount> solutions;

  explicit ConstrainedCase(std::uint64_t seed)
      : graph(varied_graph(10, seed)), problem(kProblems[seed % 3].value) {
    Random random(seed);
    for (Vertex v = 0; v < graph.size(); ++v) {
      // Small ones tie often; long ones of many sizes are rounded, and short ones fall into tiers.
      const Wide small = static_cast<Wide>(random.below(8)) - 2;
      const int exponent = -static_cast<int>(random.below(25));
      const Wide length = seed % 4 == 0 ? 1 + random.below(1'000'000'000) : 1;
      weights.push_back(Decimal::of(small * length, seed % 4 <= 1 ? exponent : 0));
      if (random.below(9) == 0) constraints.required.push_back(v);
      if (random.below(9) == 0) constraints.forbidden.push_back(v);
      if (random.below(15) == 0) constraints.looped.push_back(v);
    }
    graph.set_weights(units.adopt(weights));
    for (Subset subset = 0; subset < 1U << graph.size(); ++subset) {
      if (!is_solution(subset)) continue;
      Amount& weight = solutions[subset];
      for (const Vertex v : members(subset)) weight = weight + weights[v];
    }
  }

  std::vector<Vertex> members(Subset subset) const {
    std::vector<Vertex> vertices = all_vertices(graph.size());
    std::erase_if(vertices, [&](Vertex v) { return (subset >> v & 1) == 0; });
    return vertices;
  }

  bool is_cover() const { return problem == Problem::kVertexCover; }
  Amount merit(const Amount& weight) const { return is_cover() ? -weight : weight; }

  bool is_solution(Subset subset) const {
    const Subset looped = problem == Problem::kClique ? 0 : subset_of(constraints.looped);
    const Subset in = subset_of(constraints.required) | (is_cover() ? looped : 0);
    const Subset out = subset_of(constraints.forbidden) | (is_cover() ? 0 : looped);
    return (subset & in) == in && (subset & out) == 0 &&
           !find_violation(graph, problem, members(subset));
  }

  Amount best_merit() const {
    Amount best = merit(solutions.begin()->second);
    for (const auto& [subset, weight] : solutions) best = std::max(best, merit(weight));
    return best;
  }

  bool is_wanted(Subset subset, const EnumerateOptions& options) const {
    const Amount own = merit(solutions.at(subset));
    if (options.threshold && own < merit(*options.threshold)) return false;
    if (options.wanted == Wanted::kOptimal) return own == best_merit();
    const bool improves = options.wanted == Wanted::kImproving;
    if (improves && options.threshold && own == merit(*options.threshold)) return false;
    for (Vertex v = 0; v < graph.size(); ++v) {
      if (!solutions.contains(subset ^ 1U << v)) continue;
      const bool is_taken = ((subset >> v & 1) != 0) != is_cover();
      if (is_taken != (!improves || weights[v].digits > 0)) return false;
    }
    return improves || graph.size() > 0;
  }
};

void check_listing(const ConstrainedCase& given, const EnumerateOptions& options) {
  std::set<Subset> expected;
  std::vector<Amount> best;
  for (const auto& [subset, weight] : given.solutions) {
    if (!given.is_wanted(subset, options)) continue;
    expected.insert(subset);
    best.push_back(given.merit(weight));
  }
  std::ranges::sort(best, std::greater());
  best.resize(std::min<std::size_t>(best.size(), options.top.value_or(best.size())));

  std::vector<Amount> listed;
  REQUIRE(enumerate(given.graph, given.units, options, [&](auto vertices, const Amount& weight) {
    REQUIRE(expected.erase(subset_of(vertices)) == 1);
    REQUIRE(weight == given.solutions.at(subset_of(vertices)));
    listed.push_back(given.merit(weight));
    return true;
  }));
  if (!options.top) std::ranges::sort(listed, std::greater());
  REQUIRE(listed == best);
}

}  // namespace

TEST_CASE("every algorithm honors constraints, with a cutoff and a start") {
  for (std::uint64_t seed = 0; seed < repeats(400); ++seed) {
    const ConstrainedCase given(seed);
    CAPTURE(seed, replay(given.graph));
    Options options;
    options.problem = given.problem;
    if (given.solutions.empty()) {
      REQUIRE_THROWS_AS(solve(given.graph, given.constraints, options), InputError);
      continue;
    }
    const Amount best = given.best_merit();
    const auto& [some, its_weight] =
        *std::next(given.solutions.begin(), seed % given.solutions.size());
    if (seed % 5 == 0) options.start = given.members(some);
    const std::optional<Amount> cutoff = seed % 7 < 3 ? std::optional(its_weight) : std::nullopt;
    for (const Algorithm& algorithm : algorithms()) {
      CAPTURE(algorithm.name);
      options.algorithm = algorithm.name;
      const Answer answer = solve(given.graph, given.units, cutoff, options, given.constraints);
      REQUIRE(given.merit(answer.bound) >= best);
      if (answer.weight) {
        REQUIRE(answer.weight == given.solutions.at(subset_of(answer.result.vertices)));
        REQUIRE((!cutoff || given.merit(*answer.weight) > given.merit(*cutoff)));
      }
      if (!algorithm.exact) continue;
      REQUIRE(answer.result.status ==
              (answer.weight ? Status::kOptimal : Status::kNoneAboveCutoff));
      REQUIRE(given.merit(answer.weight.value_or(its_weight)) + answer.tolerance >= best);
      REQUIRE((given.units.rounded() || answer.tolerance.is_zero()));
    }
  }
}

TEST_CASE("every kind of enumeration honors constraints, a threshold and a count") {
  for (std::uint64_t seed = 0; seed < repeats(500); ++seed) {
    const ConstrainedCase given(seed);
    if (given.solutions.empty()) continue;
    EnumerateOptions options;
    options.problem = given.problem;
    options.constraints = given.constraints;
    options.leaf_size = seed % 4;
    options.always_split = seed % 11 == 0;
    if (seed % 5 < 2)
      options.threshold = std::next(given.solutions.begin(), seed % given.solutions.size())->second;
    if (seed % 7 < 4) options.top = 1 + seed % 6;
    for (const Wanted wanted : {Wanted::kMaximal, Wanted::kOptimal, Wanted::kImproving}) {
      for (const Enumerator& method : kEnumerators) {
        CAPTURE(seed, wanted, method.name, replay(given.graph));
        options.wanted = wanted;
        options.method = method.name;
        check_listing(given, options);
      }
    }
  }
}

TEST_CASE("the solutions and the progress of a constrained solve speak of the whole graph") {
  Graph graph = random_graph(700, 0.9, Weights::kModerate, 1);
  constexpr Weight kHeavy = 1'000'000;
  std::vector<Weight> weights = graph.weights();
  weights[7] = kHeavy;
  graph.set_weights(weights);
  const Constraints constraints{{7}, {graph.neighbors(7)[0]}, {}, {}};
  std::atomic<bool> enough = false;
  Weight last = 0;
  Options options;
  options.threads = 1;
  options.stop = {after(Clock::now(), 60), &enough};
  options.on_solution = [&](const std::vector<Vertex>& clique, Weight weight) {
    CHECK(!find_fault(graph, Problem::kClique, constraints, clique));
    CHECK(graph.weight_of(clique) == weight);
    last = weight;
  };
  options.on_progress = [&](const Progress& progress) {
    CHECK(progress.bound > kHeavy);
    enough = progress.weight > kHeavy && last > 0;
  };
  const Result result = solve(graph, constraints, options);
  CHECK(enough);
  CHECK(result.bound > result.weight);
}

}  // namespace mwclique::testing
