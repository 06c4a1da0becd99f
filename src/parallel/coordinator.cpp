#include "parallel/coordinator.h"

#include <algorithm>

#include <fmt/core.h>

#include "graph/degeneracy.h"
#include "search/local/annealing.h"

namespace mwclique {
namespace {

constexpr std::chrono::milliseconds kReportInterval{100};

// The complement of a larger sparse component would fill 32 MB a copy, with no hope of a proof.
constexpr Vertex kLargestComplement = 1 << 14;

}  // namespace

Coordinator::Coordinator(const Assignment& assignment, Agenda& agenda)
    : assignment_(assignment),
      agenda_(agenda),
      others_weight_(agenda.settled),
      others_bound_(agenda.settled),
      next_report_(Clock::now() + kReportInterval),
      next_save_(after(Clock::now(), assignment.checkpoint_seconds)),
      threads_(std::max(1U, assignment.team.threads)) {
  for (const Part& part : agenda.parts) {
    others_weight_ += agenda.weight_of(part, assignment.input);
    others_bound_ += agenda.bound_of(part, assignment.input);
  }
}

StopReason Coordinator::run() {
  if (agenda_.provisional) return assignment_.settings.stop.reason();
  StopReason reason = StopReason::kNone;
  if (assignment_.first && others_weight_ > std::max<Weight>(assignment_.cutoff, 0))
    reason = StopReason::kFirst;
  while (reason == StopReason::kNone &&
         (others_bound_ > assignment_.cutoff || agenda_.parts.size() == 1)) {
    const Part& part = agenda_.parts.back();
    others_weight_ -= agenda_.weight_of(part, assignment_.input);
    others_bound_ -= agenda_.bound_of(part, assignment_.input);
    counters_before_ = agenda_.counters;
    const bool too_large = part.graph.size() > kLargestComplement &&
                           is_large_and_sparse(part.graph, all_vertices(part.graph.size())) &&
                           agenda_.bound_of(part, assignment_.input) >
                               std::max(agenda_.weight_of(part, assignment_.input),
                                        assignment_.cutoff - others_bound_);
    reason = too_large ? anneal_part() : search_part();
    if (reason != StopReason::kNone || agenda_.parts.size() == 1) break;
    others_weight_ += agenda_.weight_of(part, assignment_.input);
    others_bound_ += agenda_.weight_of(part, assignment_.input);
    agenda_.settle_last_part();
  }
  if (assignment_.checkpoint != nullptr) save();
  return reason;
}

// Only the part that is solved last can use the cutoff: by then the others' optima are known.
StopReason Coordinator::search_part() {
  Part& part = agenda_.parts.back();
  const Graph& graph = agenda_.graph_of(part, assignment_.input);
  const Job job{graph, agenda_.reduced, assignment_.method, assignment_.settings};
  Incumbent incumbent(
      agenda_.parts.size() == 1 ? std::max<Weight>(-1, assignment_.cutoff - agenda_.settled) : -1);
  incumbent.offer({part.best, agenda_.weight_of(part, assignment_.input)});

  Cluster* const cluster = assignment_.cluster;
  TeamOptions options = assignment_.team;
  options.fed = cluster != nullptr;
  if (assignment_.first) options.enough = std::max<Weight>(assignment_.cutoff, 0) - others_weight_;
  Team team(job, incumbent,
            cluster == nullptr || cluster->rank() == 0 ? part.open : std::vector<Subproblem>{},
            options);
  std::optional<Exchange> exchange;
  if (cluster != nullptr) exchange.emplace(*cluster, team, incumbent);
  team.run([&] { return tick(team, incumbent, exchange ? &*exchange : nullptr); });

  note(exchange ? exchange->finish() : Snapshot{team.survey(), team.counters()}, incumbent);
  threads_ = std::max(threads_, team.threads());
  if (job.choice_size > 0) choice_ = job.choice;
  return exchange ? exchange->stop_reason() : team.stop_reason();
}

StopReason Coordinator::anneal_part() {
  Part& part = agenda_.parts.back();
  if (assignment_.cluster != nullptr && assignment_.cluster->rank() != 0)
    return StopReason::kHeuristic;
  if (assignment_.on_warning) {
    assignment_.on_warning(
        fmt::format("a component of {} vertices is left after the reductions, too many for a "
                    "proof; improving the solution until stopped",
                    part.graph.size()));
  }
  choice_ = {"annealing", {}};
  const Stop& stop = assignment_.settings.stop;
  Annealing annealing(part.graph, assignment_.settings.seed + 1, stop);
  for (std::uint64_t sweeps = 64; !stop.requested(); sweeps += sweeps / 2) {
    annealing.run(sweeps, stop);
    if (part.graph.weight_of(annealing.best()) > part.graph.weight_of(*part.best))
      part.best = annealing.best();
    const Weight weight = part.graph.weight_of(*part.best);
    if (assignment_.first && others_weight_ + weight > assignment_.cutoff)
      return StopReason::kFirst;
    report(weight, agenda_.bound_of(part, assignment_.input), 0);
    if (is_save_due()) save();
  }
  return stop.reason();
}

bool Coordinator::tick(Team& team, const Incumbent& incumbent, Exchange* exchange) {
  if (exchange != nullptr ? !exchange->tick() : team.idle()) return false;
  if (const StopReason reason = assignment_.settings.stop.reason(); reason != StopReason::kNone) {
    team.stop(reason);
    return false;
  }
  if (assignment_.on_progress && Clock::now() >= next_report_) {
    const Weight bound = std::min(exchange != nullptr ? exchange->bound() : team.bound(),
                                  agenda_.bound_of(agenda_.parts.back(), assignment_.input));
    report(incumbent.record(), bound,
           exchange != nullptr ? exchange->nodes() : team.counters().nodes);
  }
  std::optional<Snapshot> snapshot = exchange != nullptr ? exchange->take_snapshot() : std::nullopt;
  if (assignment_.checkpoint == nullptr) return true;
  if (!snapshot && is_save_due()) {
    if (exchange == nullptr) snapshot = {team.survey(), team.counters()};
    if (exchange != nullptr) exchange->request_snapshot();
    next_save_ = after(Clock::now(), assignment_.checkpoint_seconds);
  }
  if (snapshot) {
    note(std::move(*snapshot), incumbent);
    save();
  }
  return true;
}

// The incumbent is read after the snapshot, which leaves out what the record of its moment covers.
void Coordinator::note(Snapshot snapshot, const Incumbent& incumbent) {
  Part& part = agenda_.parts.back();
  Incumbent::Best best = incumbent.best();
  if (best.clique) part.best = std::move(best.clique);
  std::erase_if(snapshot.open, [&](const Subproblem& piece) { return piece.bound <= best.weight; });
  part.open = std::move(snapshot.open);
  agenda_.counters = counters_before_;
  agenda_.counters += snapshot.counters;
}

void Coordinator::report(Weight weight, Weight bound, std::uint64_t nodes) {
  if (!assignment_.on_progress) return;
  next_report_ = Clock::now() + kReportInterval;
  Progress progress{{}, others_bound_ + std::max(weight, bound), counters_before_.nodes + nodes};
  if (others_weight_ + weight > assignment_.cutoff) progress.weight = others_weight_ + weight;
  assignment_.on_progress(progress);
}

bool Coordinator::is_save_due() const {
  return assignment_.checkpoint != nullptr && Clock::now() >= next_save_;
}

void Coordinator::save() {
  const std::optional<std::string> failure = assignment_.checkpoint->save(agenda_);
  if (failure && !saving_fails_ && assignment_.on_warning) {
    assignment_.on_warning(*failure + "; the previous one is kept");
  }
  saving_fails_ = failure.has_value();
  next_save_ = after(Clock::now(), assignment_.checkpoint_seconds);
}

}  // namespace mwclique
