// Take a clique on each edge of a cycle of odd length k. Their sum is at most k, and counts each
// vertex of the cycle twice; so half of it, rounded down, is at most (k - 1) / 2. Other vertices
// count once for every two of the cliques that they are in.
//
// Violated cycles are shortest odd walks, an edge being as long as its slack (Grotschel, Lovasz and
// Schrijver, 1988).
#include <algorithm>
#include <numeric>
#include <queue>

#include "graph/components.h"
#include "search/relaxation/cuts.h"

namespace mwclique {
namespace {

class OddCycles {
 public:
  explicit OddCycles(Separation& separation)
      : separation_(separation),
        support_(separation.support),
        distance_(2 * support_.size()),
        previous_(2 * support_.size()),
        reached_(2 * support_.size()),
        marks_(separation.graph.size()),
        uses_(support_.size()) {
    for (const Vertex v : separation.fractional) values_.push_back(separation.values[v]);
  }

  void run() {
    const std::size_t limit =
        separation_.work + kWorkPerArc * (support_.edge_count() + support_.size());
    Vertex stride = 7919;
    while (std::gcd(stride, support_.size()) > 1) ++stride;
    for (std::size_t i = 0; i < support_.size() && separation_.work < limit; ++i) {
      const auto start = static_cast<Vertex>(i * stride % support_.size());
      if (uses_[start] >= kMostUses) continue;
      const std::vector<Vertex> cycle = shortest_cycle(start);
      for (const Vertex v : cycle) ++uses_[v];
      if (cycle.size() >= 3) lift(pick(separation_.fractional, cycle));
    }
  }

 private:
  static constexpr double kStep = 1e-3;  // added to each edge, so that short cycles win ties
  static constexpr int kMostUses = 2;
  static constexpr std::size_t kWorkPerArc = 2000;

  // Node 2v + p is v, reached by a walk of parity p. Two walks that meet close a cycle.
  std::vector<Vertex> shortest_cycle(Vertex start) {
    using Entry = std::pair<double, Vertex>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    reached_.clear();
    reached_.insert(2 * start);
    queue.emplace(distance_[2 * start] = 0, 2 * start);
    double best = 1 - 2 * kViolated;
    Edge meeting{kNoVertex, kNoVertex};
    while (!queue.empty() && 2 * queue.top().first < best) {
      const auto [distance, node] = queue.top();
      queue.pop();
      if (distance > distance_[node]) continue;
      separation_.work += 20 + 2 * support_.degree(node / 2);
      for (const Vertex u : support_.neighbors(node / 2)) {
        const double further = distance + kStep + std::max(0.0, 1 - values_[node / 2] - values_[u]);
        const Vertex same = 2 * u + node % 2;
        if (reached_.contains(same) && further + distance_[same] < best) {
          best = further + distance_[same];
          meeting = {node, same};
        }
        const Vertex next = same ^ 1;
        if (2 * further >= best || (!reached_.insert(next) && further >= distance_[next])) continue;
        previous_[next] = node;
        queue.emplace(distance_[next] = further, next);
      }
    }
    if (meeting.u == kNoVertex) return {};
    std::vector<Vertex> walk;
    for (Vertex node = meeting.u; node != 2 * start; node = previous_[node])
      walk.push_back(node / 2);
    walk.push_back(start);
    std::ranges::reverse(walk);
    for (Vertex node = meeting.v; node != 2 * start; node = previous_[node])
      walk.push_back(node / 2);
    while (walk.size() > 3 && walk[1] == walk.back()) {  // the stem that both walks share
      walk.pop_back();
      walk.erase(walk.begin());
    }
    return walk;
  }

  void lift(const std::vector<Vertex>& cycle) {
    const Graph& graph = separation_.graph;
    std::vector<Row> cliques(cycle.size());
    std::vector<std::pair<Vertex, Vertex>> sightings;  // a vertex, and an edge that it sees whole
    for (Vertex i = 0; i < cycle.size(); ++i) {
      const Vertex next = cycle[(i + 1) % cycle.size()];
      cliques[i].vertices = {cycle[i], next};
      marks_.assign(graph.neighbors(cycle[i]));
      separation_.work += graph.degree(next) + 60;
      for (const Vertex u : graph.neighbors(next)) {
        if (marks_.contains(u)) sightings.emplace_back(u, i);
      }
    }
    std::ranges::sort(sightings, std::greater{}, [&](const auto& sighting) {
      return std::tuple(separation_.values[sighting.first], graph.weight(sighting.first), sighting);
    });
    separation_.work += 30 * sightings.size();
    std::vector<Vertex> edges;
    for (std::size_t i = 0, end = 0; i < sightings.size(); i = end) {
      const Vertex v = sightings[i].first;
      while (end < sightings.size() && sightings[end].first == v) ++end;
      if (end == i + 1) continue;
      marks_.assign(graph.neighbors(v));
      separation_.work += graph.degree(v) / 2;
      edges.clear();
      for (std::size_t j = i; j < end; ++j) {
        if (std::ranges::all_of(cliques[sightings[j].second].vertices,
                                [&](Vertex u) { return marks_.contains(u); }))
          edges.push_back(sightings[j].second);
      }
      for (std::size_t j = 0; j < edges.size() / 2 * 2; ++j)
        cliques[edges[j]].vertices.push_back(v);
    }
    std::vector<std::pair<std::int64_t, const Row*>> terms;
    terms.reserve(cliques.size());
    for (const Row& clique : cliques) terms.emplace_back(1, &clique);
    separation_.offer_rounded(terms, 2);
  }

  Separation& separation_;
  const Graph& support_;
  std::vector<double> values_;
  std::vector<double> distance_;
  std::vector<Vertex> previous_;
  Marks reached_;
  Marks marks_;
  std::vector<int> uses_;
};

}  // namespace

void separate_odd_cycles(Separation& separation) {
  if (!separation.fractional.empty()) OddCycles(separation).run();
}

}  // namespace mwclique
