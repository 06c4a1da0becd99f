#include "presolve/presolve.h"

#include "presolve/critical_set.h"
#include "presolve/rules.h"

namespace mwclique {
namespace {

// Another pass is made while the last removed at least one vertex in this many.
constexpr Vertex kWorthwhile = 100;

class Presolver {
 public:
  Presolver(const Graph& graph, const Rules& rules, const Stop& stop, const SideSolver& solver)
      : graph_(graph), rules_(rules), stop_(stop), solver_(solver) {}

  // The dearer a pass, the more of the others it waits for.
  std::optional<Kernel> run() {
    while (shrinks(true, [&] { apply_local_rules(); }) ||
           shrinks(rules_.twins, [&] { merge_twins(graph_, stop_); }) ||
           shrinks(rules_.separators && solver_,
                   [&] { cut_at_separators(graph_, solver_, rules_.least_side, stop_); }) ||
           shrinks(rules_.critical_set, [&] { take_critical_sets(); })) {
    }
    std::optional<std::vector<Component>> components;
    if (!stop_.requested()) components = graph_.components(stop_);
    return components ? std::optional(graph_.finish(std::move(*components))) : std::nullopt;
  }

 private:
  template <class Pass>
  bool shrinks(bool enabled, Pass pass) {
    const Vertex before = graph_.left();
    if (!enabled || before == 0 || stop_.requested()) return false;
    pass();
    drain();
    return before - graph_.left() > before / kWorthwhile;
  }

  void apply_local_rules() {
    for (Vertex v = 0; v < graph_.size() && !stop_.sampled(v); ++v) {
      if (graph_.alive(v)) reduce(v);
      drain();
    }
  }

  void drain() {
    for (std::size_t step = 1; !stop_.sampled(step); ++step) {
      const std::optional<Vertex> v = graph_.dequeue();
      if (!v) return;
      reduce(*v);
    }
  }

  bool reduce(Vertex v) {
    return take_if_heavy(graph_, v) || transfer_simplicial(graph_, v) ||
           (rules_.folding && fold_degree_two(graph_, v)) ||
           (rules_.confinement && remove_unconfined(graph_, v)) ||
           (rules_.struction && apply_struction(graph_, v));
  }

  void take_critical_sets() {
    for (const Component& component : graph_.components(stop_).value_or(std::vector<Component>())) {
      const CriticalSet set = find_critical_set(component.graph, stop_);
      graph_.charge(set.work);
      for (const Vertex v : set.vertices) graph_.take(component.ids[v]);
    }
  }

  Workspace graph_;
  const Rules& rules_;
  const Stop& stop_;
  const SideSolver& solver_;
};

}  // namespace

std::optional<Kernel> presolve(const Graph& graph, const Rules& rules, const Stop& stop,
                               const SideSolver& solver) {
  if (stop.requested()) return std::nullopt;
  return Presolver(graph, rules, stop, solver).run();
}

}  // namespace mwclique
