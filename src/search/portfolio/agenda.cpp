#include "search/portfolio/agenda.h"

#include <algorithm>

#include "graph/linear_bounds.h"
#include "presolve/presolve.h"
#include "search/local/greedy.h"
#include "search/portfolio/errand.h"

namespace mwclique {
namespace {

// A larger graph may be stopped in the reductions, so it gets an answer before them.
constexpr Vertex kLargeGraph = 20'000;

// What a side of a separator may cost, for each of its vertices.
constexpr std::int64_t kSideWork = 100'000;

// Isolated vertices are settled in one pass, since a graph may have millions.
std::optional<Kernel> presolve_linked(const Graph& graph, const Settings& settings,
                                      const SideSolver& solver) {
  std::vector<Vertex> linked;
  for (Vertex v = 0; v < graph.size(); ++v) {
    if (graph.degree(v) > 0) linked.push_back(v);
  }
  if (2 * linked.size() >= graph.size())
    return presolve(graph, settings.tuning.rules, settings.stop, solver);
  if (settings.stop.requested()) return std::nullopt;
  std::optional<Kernel> kernel =
      presolve(Cutter(graph).induce(linked), settings.tuning.rules, settings.stop, solver);
  if (!kernel) return kernel;
  for (Vertex i = 0; i < kernel->lifting.added; ++i) linked.push_back(graph.size() + i);
  kernel->lifting.renumber(linked);
  for (Component& component : kernel->components) component.ids = pick(linked, component.ids);
  kernel->lifting.steps.reserve(kernel->lifting.steps.size() + 2 * std::size_t{graph.size()});
  for (Vertex v = 0; v < graph.size(); ++v) {
    if (graph.degree(v) > 0 || graph.weight(v) <= 0) continue;
    kernel->lifting.choose_unless(v);
    kernel->settled += graph.weight(v);
  }
  return kernel;
}

}  // namespace

Agenda clique_agenda(const Graph& graph) {
  Agenda agenda;
  Part& part = agenda.parts.emplace_back();
  for (const Weight weight : graph.weights()) part.bound += std::max<Weight>(weight, 0);
  return agenda;
}

Agenda independent_set_agenda(const Graph& graph, const Settings& settings, Context* context) {
  Agenda agenda{true};
  std::optional<Weight> first_bound;
  const auto answer_at_once = [&] {
    agenda.spare = greedy_independent_set(graph);
    first_bound = clique_cover_bound(graph, settings.stop);
  };
  if (context == nullptr && graph.size() > kLargeGraph && graph.edge_count() > kLargeGraph)
    answer_at_once();
  const SideSolver solver = [&](const Graph& side) {
    const Errand errand{side, kSideWork * (side.size() + 1), kAllEngines, -1,
                        side.size() > settings.tuning.handover_size};
    Settings own = settings;
    own.tuning.rules.separators = false;
    Outcome outcome =
        context != nullptr ? run_errand(errand, own, *context) : run_errand(errand, own);
    return outcome.proved ? std::move(outcome.set) : std::nullopt;
  };
  std::optional<Kernel> kernel = presolve_linked(graph, settings, solver);
  if (!kernel) {
    if (!first_bound) answer_at_once();
    agenda.provisional = true;
    agenda.parts.push_back({.best = std::vector<Vertex>(), .bound = *first_bound});
    return agenda;
  }
  if (context != nullptr) context->charge(kernel->work);
  agenda.lifting = std::move(kernel->lifting);
  agenda.settled = kernel->settled;
  for (auto& [component, ids] : kernel->components) {
    std::vector<Vertex> best = greedy_independent_set(component);
    Weight bound = clique_cover_bound(component, settings.stop);
    if (first_bound) bound = std::min(bound, *first_bound - agenda.settled);
    agenda.parts.push_back({std::move(component), std::move(ids), std::move(best), bound});
  }
  if (agenda.parts.empty()) agenda.parts.emplace_back().best.emplace();
  return agenda;
}

Weight Agenda::weight_of(const Part& part, const Graph& input) const {
  return part.best ? graph_of(part, input).weight_of(*part.best) : 0;
}

Weight Agenda::bound_of(const Part& part, const Graph& input) const {
  return std::max(weight_of(part, input), part.bound);
}

Weight Agenda::weight(const Graph& input) const {
  Weight sum = settled;
  for (const Part& part : parts) sum += weight_of(part, input);
  return sum;
}

Weight Agenda::bound(const Graph& input) const {
  Weight sum = settled;
  for (const Part& part : parts) sum += bound_of(part, input);
  return sum;
}

void Agenda::settle(Part& part) {
  settled += part.graph.weight_of(*part.best);
  for (const Vertex v : *part.best) lifting.choose_unless(part.ids[v]);
  part = {.best = std::vector<Vertex>()};
}

std::vector<Vertex> Agenda::solution(const Graph& input) const {
  std::vector<Vertex> vertices;
  for (const Part& part : parts) {
    if (!part.best) continue;
    for (const Vertex v : *part.best) vertices.push_back(reduced ? part.ids[v] : v);
  }
  if (reduced && !provisional) vertices = lifting.lift(vertices, input.size());
  if (spare && input.weight_of(*spare) > input.weight_of(vertices)) vertices = *spare;
  if (!std::ranges::is_sorted(vertices)) std::ranges::sort(vertices);
  return vertices;
}

}  // namespace mwclique
