#include "search/published/greedy_cliques.h"

#include <algorithm>
#include <functional>
#include <numeric>

namespace mwclique {
namespace {

// Brings v in, in place of its non-neighbors, if they weigh less than `allowance`.
bool exchange(const BitGraph& graph, std::vector<Vertex>& clique, Vertex v, Weight allowance) {
  const auto leaves = [&](Vertex u) { return !graph.adjacent(v, u); };
  Weight lost = 0;
  for (const Vertex u : clique) lost += leaves(u) ? graph.weight(u) : 0;
  if (lost >= allowance) return false;
  std::erase_if(clique, leaves);
  clique.push_back(v);
  return true;
}

void try_greedy_clique(const BitGraph& graph, const std::vector<double>& scores, Context& context) {
  std::vector<Vertex> order = all_vertices(graph.size());
  std::ranges::stable_sort(order, std::greater{}, [&](Vertex v) { return scores[v]; });
  std::vector<Vertex> clique;
  for (const Vertex v : order) exchange(graph, clique, v, 1);
  for (bool changed = true; changed;) {
    context.improve(clique, graph.weight_of(clique));
    changed = false;
    for (const Vertex v : order) {
      if (!context.proceed(std::ssize(clique))) return;
      changed = exchange(graph, clique, v, graph.weight(v)) || changed;
    }
  }
}

}  // namespace

void try_greedy_cliques(const BitGraph& graph, Context& context) {
  std::vector<double> own(graph.weights().begin(), graph.weights().end());
  const double total = std::accumulate(own.begin(), own.end(), 0.0);
  std::vector<double> surplus(graph.size());
  std::vector<double> share(graph.size());
  for (Vertex v = 0; v < graph.size(); ++v) {
    if (!context.proceed(graph.size())) return;
    double ruled_out = total - own[v];
    for (const Vertex u : bits(graph.row(v), graph.words())) ruled_out -= own[u];
    surplus[v] = own[v] - ruled_out;
    share[v] = own[v] / (own[v] + std::max(ruled_out, 0.0));
  }
  for (const auto* scores : {&own, &surplus, &share}) try_greedy_clique(graph, *scores, context);
}

}  // namespace mwclique
