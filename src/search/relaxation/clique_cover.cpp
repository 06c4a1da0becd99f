#include "search/relaxation/clique_cover.h"

#include <algorithm>

namespace mwclique {

CliqueCover::CliqueCover(const Graph& graph)
    : graph_(graph), first_arc_(graph.size() + 1), covered_(2 * graph.edge_count()) {
  for (Vertex v = 0; v < graph.size(); ++v) first_arc_[v + 1] = first_arc_[v] + graph.degree(v);
}

bool CliqueCover::finish(Context& context) {
  for (; next_ < graph_.size(); ++next_) {
    for (Vertex i = 0; i < graph_.degree(next_); ++i) {
      if (covered_[first_arc_[next_] + i] != 0) continue;
      grow(next_, graph_.neighbors(next_)[i]);
      if (!context.proceed(std::exchange(steps_, 0) / 2 + 50)) return false;
    }
  }
  return true;
}

// Both lists ascend, so this is a merge, or a search in a list that is far longer.
template <class Visit>
void CliqueCover::for_each_adjacent(Vertex v, Visit visit) {
  const std::span<const Vertex> around = graph_.neighbors(v);
  const bool searches = around.size() > 16 * candidates_.size();
  steps_ += searches ? 16 * candidates_.size() : around.size() + candidates_.size();
  auto at = around.begin();
  for (const Candidate candidate : candidates_) {
    if (searches) at = std::lower_bound(at, around.end(), candidate.vertex);
    while (at != around.end() && *at < candidate.vertex) ++at;
    if (at == around.end()) return;
    if (*at == candidate.vertex) visit(candidate, first_arc_[v] + (at - around.begin()));
  }
}

// Takes next the vertex that covers the most new edges, and the heaviest of those.
void CliqueCover::grow(Vertex v, Vertex u) {
  if (graph_.degree(v) > graph_.degree(u)) std::swap(u, v);
  std::vector<Vertex> clique{v};
  candidates_.clear();
  for (Vertex i = 0; i < graph_.degree(v); ++i)
    candidates_.push_back({graph_.neighbors(v)[i], covered_[first_arc_[v] + i] == 0});
  for (Vertex next = u; next != kNoVertex;) {
    clique.push_back(next);
    std::size_t kept = 0;
    std::pair<Vertex, Weight> best{0, -kMaxWeight};
    for_each_adjacent(std::exchange(next, kNoVertex), [&](Candidate candidate, std::size_t arc) {
      candidate.uncovered += covered_[arc] == 0 ? 1 : 0;
      candidates_[kept++] = candidate;
      const std::pair score(candidate.uncovered, graph_.weight(candidate.vertex));
      if (score >= best) std::tie(best, next) = std::pair(score, candidate.vertex);
    });
    candidates_.resize(kept);
  }
  std::ranges::sort(clique);
  for (const Vertex member : clique) candidates_.push_back({member, 0});
  for (const Vertex member : clique)
    for_each_adjacent(member, [&](Candidate /*other*/, std::size_t arc) { covered_[arc] = 1; });
  rows_.push_back({std::move(clique)});
}

}  // namespace mwclique
