// An independent set has at most one vertex of a clique. One is grown greedily from each fractional
// vertex, and made maximal if it is violated.
#include <algorithm>

#include "graph/components.h"
#include "search/relaxation/cuts.h"

namespace mwclique {
namespace {

void keep_neighbors(const Graph& graph, Vertex v, std::vector<Vertex>& candidates, Marks& marks,
                    std::size_t& work) {
  marks.assign(graph.neighbors(v));
  work += (graph.degree(v) + candidates.size()) / 2 + 4;
  std::erase_if(candidates, [&](Vertex u) { return !marks.contains(u); });
}

}  // namespace

void separate_cliques(Separation& separation) {
  const Graph& support = separation.support;
  const Graph& graph = separation.graph;
  Marks marks(graph.size());
  std::vector<bool> used(support.size());
  std::vector<Vertex> clique;
  std::vector<Vertex> candidates;
  for (Vertex start = 0; start < support.size(); ++start) {
    for (Vertex second = 0; second < std::min<Vertex>(3, support.degree(start)) && !used[start];
         ++second) {
      clique.assign(1, start);
      candidates.assign(support.neighbors(start).begin(), support.neighbors(start).end());
      std::swap(candidates[0], candidates[second]);
      while (!candidates.empty())
        keep_neighbors(support, clique.emplace_back(candidates[0]), candidates, marks,
                       separation.work);
      double activity = 0;
      for (const Vertex v : clique) activity += separation.values[separation.fractional[v]];
      if (activity <= 1 + kViolated) continue;
      for (const Vertex v : clique) used[v] = true;
      Row row{pick(separation.fractional, clique)};
      candidates.assign(graph.neighbors(row.vertices[0]).begin(),
                        graph.neighbors(row.vertices[0]).end());
      for (const Vertex v : row.vertices)
        keep_neighbors(graph, v, candidates, marks, separation.work);
      while (!candidates.empty()) {
        row.vertices.push_back(
            std::ranges::max(candidates, {}, [&](Vertex v) { return graph.weight(v); }));
        keep_neighbors(graph, row.vertices.back(), candidates, marks, separation.work);
      }
      std::ranges::sort(row.vertices);
      separation.offer(std::move(row));
    }
  }
}

}  // namespace mwclique
