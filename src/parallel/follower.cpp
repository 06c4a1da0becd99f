#include "parallel/coordinator.h"
#include "parallel/wire.h"
#include "search/portfolio/engines.h"
#include "search/portfolio/errand.h"

namespace mwclique {

// A stop on this rank reaches rank 0 through the exchange.
void follow(const Assignment& assignment, const Agenda& agenda) {
  Cluster& cluster = *assignment.cluster;
  for (bool has_lasted = false;;) {
    Stretch stretch;
    WireReader::decode(cluster.receive(0), stretch.ends, stretch.part, stretch.engine,
                       stretch.floor, stretch.record);
    if (stretch.ends) return;
    const Job job(agenda.graph_of(agenda.parts.at(stretch.part), assignment.input), agenda.reduced,
                  assignment.settings, run_errand);
    const auto make = [&] { return make_engine(job, static_cast<EngineKind>(stretch.engine)); };
    const std::unique_ptr<Engine> engine = make();
    Incumbent incumbent(stretch.record);
    TeamOptions options = assignment.team;
    options.fed = true;
    options.floor = stretch.floor;
    options.at_once = has_lasted;
    Team team(job, *engine, make, incumbent, {}, options);
    Exchange exchange(cluster, team, incumbent);
    team.run([&] {
      if (!exchange.tick()) return false;
      const StopReason reason = assignment.settings.stop.reason();
      if (reason != StopReason::kNone) team.stop(reason);
      return reason == StopReason::kNone;
    });
    exchange.finish();
    has_lasted = has_lasted || team.threads() > 1;
  }
}

}  // namespace mwclique
