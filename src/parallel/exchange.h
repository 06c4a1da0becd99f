// One search shared between ranks, in rounds. In a round every rank posts its state, and searches
// on until all have. From the same table all then work out the same transfers: the best clique to
// those that lack it, and subproblems from busy ranks to idle ones.
//
// A rank posts again only after its transfers, so no work is ever under way between two rounds. If
// all post that they are idle, the search is over; and surveys made after one round cover all work.
#pragma once

#include "parallel/cluster.h"
#include "parallel/team.h"

namespace mwclique {

struct Snapshot {
  std::vector<Subproblem> open;
  Counters counters;
};

class Exchange {
 public:
  Exchange(Cluster& cluster, Team& team, Incumbent& incumbent)
      : cluster_(cluster), team_(team), incumbent_(incumbent) {}

  // Moves the round on without waiting for it. False once the search is over on all ranks.
  bool tick();

  // On rank 0: asks for a snapshot of all ranks, which a later take_snapshot() returns.
  void request_snapshot() { snapshot_wanted_ = true; }
  std::optional<Snapshot> take_snapshot() { return std::exchange(snapshot_, std::nullopt); }

  // After the team has ended. Stops the other ranks if need be, and gives rank 0 all that is left.
  Snapshot finish();

  // Over all ranks, as of the last round.
  StopReason stop_reason() const { return stop_reason_; }
  Weight bound() const { return bound_; }
  std::uint64_t nodes() const { return nodes_; }

 private:
  enum Field { kRecord, kIdle, kStopReason, kSnapshot, kBound, kNodes, kFields };

  void act();
  void spread_incumbent();
  void spread_work();
  Snapshot gather();

  std::int64_t posted(unsigned rank, Field field) const { return table_[rank * kFields + field]; }

  Cluster& cluster_;
  Team& team_;
  Incumbent& incumbent_;
  std::vector<std::int64_t> table_;
  std::uint64_t round_ = 0;
  bool posted_ = false;
  bool over_ = false;
  bool snapshot_wanted_ = false;
  std::optional<Snapshot> snapshot_;
  StopReason stop_reason_ = StopReason::kNone;
  Weight bound_ = kMaxWeight;
  std::uint64_t nodes_ = 0;
};

}  // namespace mwclique
