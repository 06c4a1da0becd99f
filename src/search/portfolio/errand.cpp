#include "search/portfolio/errand.h"

#include "graph/components.h"
#include "graph/linear_bounds.h"
#include "search/neighborhoods.h"
#include "search/portfolio/agenda.h"
#include "search/portfolio/portfolio.h"

namespace mwclique {
namespace {

class StopWatcher final : public Supervisor {
 public:
  explicit StopWatcher(const Stop& stop) : stop_(stop) {}
  bool poll(Context& /*outermost*/) override { return !stop_.requested(); }
  bool improved() override { return true; }

 private:
  const Stop& stop_;
};

class NeighborhoodEngine final : public Engine {
 public:
  NeighborhoodEngine(const Job& job, EngineKind kind)
      : job_(job), kind_(kind), cutter_(job.graph) {}

  void run(const Subproblem& piece, Thread& thread) override {
    constexpr std::int64_t kLocalWork = 2000;  // for each vertex of a neighborhood
    Context context(thread, piece, job_.graph.weight_of(piece.clique));
    if (piece.candidates.empty() || piece.bound <= thread.record()) return;
    search_neighborhoods(job_.graph, piece.candidates, job_.settings.stop, context,
                         [&](std::span<const Vertex> vertices, Context& inner) {
                           const Graph conflicts = cutter_.induce(vertices).complement();
                           const std::int64_t budget = kind_ == EngineKind::kLocal
                                                           ? kLocalWork * conflicts.size()
                                                           : kUnlimited;
                           const Outcome outcome =
                               job_.delegate({conflicts, budget, {kind_}, inner.record()}, inner);
                           if (outcome.set)
                             inner.improve(*outcome.set, conflicts.weight_of(*outcome.set));
                         });
  }

 private:
  const Job& job_;
  EngineKind kind_;
  Cutter cutter_;
};

// False if it is left open.
bool search_part(const Graph& graph, Part& part, Weight floor, const Errand& errand,
                 std::int64_t end, const Settings& settings, Context& context) {
  const Job job(graph, true, settings, run_errand);
  Incumbent incumbent(std::max<Weight>(floor, -1));
  if (part.best) incumbent.offer({part.best, graph.weight_of(*part.best)});
  Portfolio portfolio(job, part, incumbent, errand.engines);
  while (!portfolio.is_done() && !context.stopped() && context.work() < end) {
    portfolio.take_turn(end - context.work(), [&](std::int64_t work, const Counters& counters) {
      context.counters() += counters;
      return context.check_in(work);
    });
  }
  if (const Incumbent::Best best = incumbent.best(); best.clique) part.best = best.clique;
  return part.bound <= incumbent.record();
}

}  // namespace

Outcome run_errand(const Errand& errand, const Settings& settings, Context& context) {
  Settings own = settings;
  own.emphasis = Emphasis::kProof;
  own.nested = true;
  own.method = settings.coloring;
  const Graph& graph = errand.conflicts;
  const std::int64_t end = context.work() + std::min(errand.budget, kUnlimited / 2);
  context.charge(1000);
  Agenda agenda =
      errand.presolve ? independent_set_agenda(graph, own, &context) : clique_agenda(graph);
  if (agenda.provisional) context.abandon();
  for (std::size_t i = agenda.parts.size(); i-- > 0 && !agenda.provisional;) {
    Part& part = agenda.parts[i];
    const Weight floor = i == 0 ? errand.floor - agenda.settled : -1;
    const bool done =
        search_part(agenda.graph_of(part, graph), part, floor, errand, end, own, context);
    if (!done || i == 0) break;
    agenda.settle(part);
  }
  Outcome outcome{agenda.solution(graph), std::max(agenda.bound(graph), errand.floor)};
  const Weight weight = graph.weight_of(*outcome.set);
  outcome.proved = outcome.bound <= std::max(weight, errand.floor);
  if (weight <= errand.floor) outcome.set.reset();
  return outcome;
}

Outcome run_errand(const Errand& errand, const Settings& settings) {
  Incumbent unused;
  StopWatcher watcher(settings.stop);
  Thread thread{unused, watcher, settings.tuning.poll_work};
  const Subproblem nothing;
  Context context(thread, nothing, 0);
  return run_errand(errand, settings, context);
}

std::unique_ptr<Engine> make_neighborhood_engine(const Job& job, EngineKind kind) {
  return std::make_unique<NeighborhoodEngine>(job, kind);
}

}  // namespace mwclique
