// Unconfined vertices (Xiao, Huang, Zhou and Ding, 2021), of which dominated ones are the first
// case.
//
// Suppose that every heaviest set has all of S, which begins as v alone. Such a set has no neighbor
// of S. If a neighbor u outweighs all of its own neighbors that the set could have, u can replace
// those, which contradicts the supposition: so some heaviest set lacks v. If u outweighs all but
// one of them, every heaviest set must have that one too, and it joins S.
#include <algorithm>

#include "presolve/rules.h"

namespace mwclique {
namespace {

constexpr std::size_t kLargestSupposition = 8;
constexpr Vertex kHubFactor = 16;  // a neighbor of so many times the degree is not scanned

// Marked vertices are in S, with place 1, or next to it, with place 0. Returns u itself for a
// contradiction, a vertex that must join S, or kNoVertex.
Vertex challenge(Workspace& graph, Vertex u) {
  Weight spare = graph.weight(u);
  Vertex heaviest = kNoVertex;
  Weight most = 0;
  for (const Vertex x : graph.neighbors(u)) {
    const Weight weight = graph.weight(x);
    if (graph.marks.contains(x)) {
      spare -= graph.place[x] * weight;
    } else {
      spare -= std::min(most, weight);
      if (weight > most) std::tie(most, heaviest) = std::pair(weight, x);
    }
    if (spare < 0) return kNoVertex;
  }
  return spare >= most ? u : heaviest;
}

}  // namespace

bool remove_unconfined(Workspace& graph, Vertex v) {
  std::vector<Vertex> challengers;
  graph.marks.clear();
  const Vertex most_degree = kHubFactor * graph.degree(v);
  for (Vertex next = v, size = 0; next != kNoVertex && size < kLargestSupposition; ++size) {
    graph.marks.insert(next);
    graph.place[next] = 1;
    for (const Vertex u : graph.neighbors(next)) {
      if (!graph.marks.insert(u)) continue;
      graph.place[u] = 0;
      if (graph.weight(u) >= graph.weight(next) && graph.degree(u) <= most_degree)
        challengers.push_back(u);
    }
    next = kNoVertex;
    for (const Vertex u : challengers) {
      const Vertex answer = challenge(graph, u);
      if (answer == u) {
        graph.remove(v);
        return true;
      }
      if (answer != kNoVertex && graph.degree(answer) <= most_degree) next = answer;
    }
  }
  return false;
}

}  // namespace mwclique
