#include "parallel/exchange.h"

#include <algorithm>
#include <array>

#include "parallel/wire.h"

namespace mwclique {

bool Exchange::tick() {
  if (over_) return false;
  if (!posted_) {
    // Idleness is read first: a rank that was idle then cannot have a better clique to come.
    const bool idle = team_.idle();
    const std::array<std::int64_t, kFields> state{
        incumbent_.record(),
        idle,
        static_cast<int>(team_.stop_reason()),
        std::exchange(snapshot_wanted_, false),
        team_.bound(),
        static_cast<std::int64_t>(team_.counters().nodes)};
    cluster_.post(state);
    posted_ = true;
  }
  if (std::optional<std::vector<std::int64_t>> table = cluster_.collect()) {
    table_ = std::move(*table);
    posted_ = false;
    ++round_;
    act();
  }
  return !over_;
}

void Exchange::act() {
  bool all_idle = true;
  bound_ = 0;
  nodes_ = 0;
  for (unsigned rank = 0; rank < cluster_.size(); ++rank) {
    all_idle = all_idle && posted(rank, kIdle) != 0;
    bound_ = std::max({bound_, posted(rank, kBound), posted(rank, kRecord)});
    nodes_ += posted(rank, kNodes);
    if (stop_reason_ == StopReason::kNone)
      stop_reason_ = static_cast<StopReason>(posted(rank, kStopReason));
  }
  spread_incumbent();
  over_ = all_idle || stop_reason_ != StopReason::kNone;
  if (over_) return;
  if (posted(0, kSnapshot) != 0) {
    snapshot_ = gather();
  } else {
    spread_work();
  }
}

void Exchange::spread_incumbent() {
  unsigned owner = 0;
  for (unsigned rank = 0; rank < cluster_.size(); ++rank) {
    if (posted(rank, kRecord) > posted(owner, kRecord)) owner = rank;
  }
  for (unsigned rank = 0; rank < cluster_.size(); ++rank) {
    if (posted(rank, kRecord) == posted(owner, kRecord)) continue;
    if (cluster_.rank() == owner) cluster_.send(rank, WireWriter::encode(incumbent_.best()));
    if (cluster_.rank() == rank) {
      Incumbent::Best best;
      WireReader::decode(cluster_.receive(owner), best);
      incumbent_.offer(std::move(best));
    }
  }
}

// The pairs change with the round, since a busy rank may have nothing that it can give.
void Exchange::spread_work() {
  std::vector<unsigned> busy;
  std::vector<unsigned> idle;
  for (unsigned rank = 0; rank < cluster_.size(); ++rank)
    (posted(rank, kIdle) != 0 ? idle : busy).push_back(rank);
  for (std::size_t pair = 0; pair < std::min(busy.size(), idle.size()); ++pair) {
    const unsigned giver = busy[(round_ + pair) % busy.size()];
    if (cluster_.rank() == giver) cluster_.send(idle[pair], WireWriter::encode(team_.withdraw()));
    if (cluster_.rank() == idle[pair]) {
      std::vector<Subproblem> pieces;
      WireReader::decode(cluster_.receive(giver), pieces);
      team_.deposit(std::move(pieces));
    }
  }
}

// The clique is read after the survey, which relies on the record of its moment.
Snapshot Exchange::gather() {
  Snapshot all{team_.survey(), team_.counters()};
  if (cluster_.rank() != 0) {
    cluster_.send(0, WireWriter::encode(all.open, all.counters, incumbent_.best()));
    return all;
  }
  for (unsigned rank = 1; rank < cluster_.size(); ++rank) {
    Snapshot other;
    Incumbent::Best best;
    WireReader::decode(cluster_.receive(rank), other.open, other.counters, best);
    std::ranges::move(other.open, std::back_inserter(all.open));
    all.counters += other.counters;
    incumbent_.offer(std::move(best));
  }
  return all;
}

Snapshot Exchange::finish() {
  while (tick()) std::this_thread::yield();
  return gather();
}

}  // namespace mwclique
