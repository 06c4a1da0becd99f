#include "search/portfolio/agenda.h"

#include <algorithm>

#include "graph/linear_bounds.h"
#include "presolve/reductions.h"
#include "search/local/annealing.h"

namespace mwclique {

Agenda clique_agenda(const Graph& graph) {
  Agenda agenda;
  Subproblem root{{}, graph.positive_vertices()};
  root.bound = graph.weight_of(root.candidates);
  agenda.parts.emplace_back().open.push_back(std::move(root));
  return agenda;
}

Agenda independent_set_agenda(const Graph& graph, std::uint64_t seed, const Stop& stop) {
  constexpr std::uint64_t kMostSweeps = 1024;  // a search follows, with a heuristic of its own
  Kernel kernel = reduce_independent_set(graph, stop);
  std::ranges::stable_sort(kernel.components, std::greater{},
                           [](const Component& c) { return c.ids.size(); });
  Agenda agenda{true, std::move(kernel.lifting), kernel.settled};
  for (auto& [component, ids] : kernel.components) {
    Subproblem root{{}, all_vertices(component.size()), clique_cover_bound(component, stop)};
    Annealing annealing(component, seed, stop);
    for (std::uint64_t sweeps = 4; sweeps <= std::min<std::uint64_t>(kMostSweeps, ids.size());
         sweeps *= 4) {
      annealing.run(sweeps, stop);
    }
    std::vector<Vertex> best = annealing.best();
    agenda.parts.push_back(
        {std::move(component), std::move(ids), std::move(best), {std::move(root)}});
  }
  if (agenda.parts.empty()) agenda.parts.emplace_back().best.emplace();
  agenda.provisional = kernel.shortfall.has_value();
  if (kernel.shortfall) agenda.parts[0].open.push_back({{}, {}, *kernel.shortfall});
  return agenda;
}

Weight Agenda::weight_of(const Part& part, const Graph& input) const {
  return part.best ? graph_of(part, input).weight_of(*part.best) : 0;
}

Weight Agenda::bound_of(const Part& part, const Graph& input) const {
  Weight bound = weight_of(part, input);
  for (const Subproblem& piece : part.open) bound = std::max(bound, piece.bound);
  return bound;
}

void Agenda::settle_last_part() {
  const Part& part = parts.back();
  settled += part.graph.weight_of(*part.best);
  for (const Vertex v : *part.best) lifting.choose_unless(part.ids[v]);
  parts.pop_back();
}

std::vector<Vertex> Agenda::solution(const Graph& input) const {
  std::vector<Vertex> vertices;
  if (!reduced) {
    vertices = parts[0].best.value_or(vertices);
    std::ranges::sort(vertices);
    return vertices;
  }
  std::vector<bool> chosen(input.size());
  for (const Part& part : parts) {
    for (const Vertex v : part.best.value_or(vertices)) chosen[part.ids[v]] = true;
  }
  lifting.lift(chosen);
  for (Vertex v = 0; v < input.size(); ++v) {
    if (chosen[v]) vertices.push_back(v);
  }
  return vertices;
}

}  // namespace mwclique
