// Works through an agenda, part by part, on a team of threads and on the other ranks. It watches
// the limits, reports progress and keeps the checkpoint, all on the calling thread.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "parallel/checkpoint.h"
#include "parallel/exchange.h"

namespace mwclique {

struct Progress {
  std::optional<Weight> weight;
  Weight bound = 0;
  std::uint64_t nodes = 0;
};

// All weights here are those of a clique or an independent set of the input.
struct Assignment {
  const Graph& input;
  Method method;
  Settings settings;
  TeamOptions team{};
  Weight cutoff = -1;
  bool first = false;
  Cluster* cluster = nullptr;
  const Checkpoint* checkpoint = nullptr;
  double checkpoint_seconds = 0;
  std::function<void(const Progress&)> on_progress{};
  std::function<void(const std::string&)> on_warning{};
};

class Coordinator {
 public:
  Coordinator(const Assignment& assignment, Agenda& agenda);

  // Leaves in the agenda what was found and what is still open. Returns why it ended early.
  StopReason run();

  unsigned threads() const { return threads_; }
  const Choice& choice() const { return choice_; }

 private:
  StopReason search_part();
  StopReason anneal_part();
  bool tick(Team& team, const Incumbent& incumbent, Exchange* exchange);
  void note(Snapshot snapshot, const Incumbent& incumbent);
  void report(Weight weight, Weight bound, std::uint64_t nodes);
  bool is_save_due() const;
  void save();

  const Assignment& assignment_;
  Agenda& agenda_;
  Weight others_weight_ = 0;  // what is settled, and the parts that wait
  Weight others_bound_ = 0;
  Counters counters_before_;  // the current part
  Clock::time_point next_report_;
  Clock::time_point next_save_;
  bool saving_fails_ = false;
  unsigned threads_ = 1;
  Choice choice_;
};

}  // namespace mwclique
