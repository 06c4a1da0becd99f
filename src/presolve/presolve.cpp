#include "presolve/presolve.h"

#include "presolve/critical_set.h"
#include "presolve/rules.h"

namespace mwclique {
namespace {

// Another pass is made while the last removed at least one vertex in this many.
constexpr Vertex kWorthwhile = 100;

constexpr std::int64_t kTryCost = 32;
constexpr std::int64_t kReward = 60 * kTryCost;
constexpr std::int64_t kFirstCredit = 20'000 * kTryCost;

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
    if (stop_.requested()) return std::nullopt;
    if (!components_) components_ = graph_.components(stop_);
    return components_ ? std::optional(graph_.finish(std::move(*components_))) : std::nullopt;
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
           (rules_.confinement && on_credit(remove_unconfined, v, confinement_credit_)) ||
           (rules_.struction && on_credit(apply_struction, v, struction_credit_));
  }

  // In a large graph on which a dear rule keeps failing, it is tried only now and then.
  bool on_credit(bool (*rule)(Workspace&, Vertex), Vertex v, std::int64_t& credit) {
    if (++credit < kTryCost) return false;
    const bool applied = rule(graph_, v);
    credit += applied ? kReward : -kTryCost;
    return applied;
  }

  // The components are kept if nothing was taken.
  void take_critical_sets() {
    components_ = graph_.components(stop_);
    const Vertex before = graph_.left();
    for (std::size_t i = 0; components_ && i < components_->size(); ++i) {
      const Component& component = (*components_)[i];
      const CriticalSet set = find_critical_set(component.graph, stop_);
      graph_.charge(set.work);
      for (const Vertex v : set.vertices) graph_.take(component.ids[v]);
    }
    if (graph_.left() < before) components_.reset();
  }

  Workspace graph_;
  const Rules& rules_;
  const Stop& stop_;
  const SideSolver& solver_;
  std::int64_t confinement_credit_ = kFirstCredit;
  std::int64_t struction_credit_ = kFirstCredit;
  std::optional<std::vector<Component>> components_;
};

}  // namespace

std::optional<Kernel> presolve(const Graph& graph, const Rules& rules, const Stop& stop,
                               const SideSolver& solver) {
  if (stop.requested()) return std::nullopt;
  return Presolver(graph, rules, stop, solver).run();
}

}  // namespace mwclique
