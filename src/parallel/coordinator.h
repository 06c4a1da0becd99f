// Works through an agenda on a team of threads and on the other ranks. It watches the limits,
// reports progress and keeps the checkpoint, all on the calling thread of rank 0.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "parallel/checkpoint.h"
#include "parallel/exchange.h"
#include "search/portfolio/portfolio.h"

namespace mwclique {

struct Progress {
  std::optional<Weight> weight;
  Weight bound = 0;
  std::uint64_t nodes = 0;
};

// All weights here are those of a clique or an independent set of the input.
struct Assignment {
  const Graph& input;
  EngineSet engines;
  Settings settings;
  TeamOptions team{};
  Weight cutoff = -1;
  bool first = false;
  Cluster* cluster = nullptr;
  const Checkpoint* checkpoint = nullptr;
  double checkpoint_seconds = 0;
  std::atomic<bool>* save_requested = nullptr;
  std::function<void(const Progress&)> on_progress{};
  std::function<void(std::vector<Vertex>)> on_solution{};
  std::function<void(const std::string&)> on_warning{};
};

// What has run, for the report.
struct Usage {
  unsigned threads = 1;
  bool has_lasted = false;                  // long enough to start helpers
  Choice choice;                            // of the coloring engine
  std::array<double, kEngineKinds> work{};  // on the parts that each has proved, or is at work on
};

// What rank 0 tells the others before each stretch of shared search.
struct Stretch {
  bool ends = true;  // there is none
  std::size_t part = 0;
  int engine = 0;
  Weight floor = -1;
  Weight record = -1;
};

class Coordinator {
 public:
  Coordinator(const Assignment& assignment, Agenda& agenda);

  // Leaves in the agenda what was found and what is still open. Returns why it ended early.
  StopReason run();

  const Usage& usage() const { return usage_; }

 private:
  struct Search;

  void work_on(std::size_t index, std::int64_t budget);
  void lead(std::size_t index);
  bool tick(Team& team, Exchange* exchange);
  bool keep_house(Team* team, Exchange* exchange);
  bool take_turn(Team* team, Exchange* exchange);
  void note(std::optional<Snapshot> snapshot);
  void close(std::size_t index);
  void announce(const Stretch& stretch);
  void report(Weight bound, std::uint64_t nodes);
  void report_solution();
  bool is_save_due() const;
  void save();

  const Assignment& assignment_;
  Agenda& agenda_;
  Weight floor_;  // the cutoff, or the weight of the spare solution
  std::vector<std::shared_ptr<Search>> searches_;  // by part
  std::size_t open_parts_ = 0;
  Weight weight_;  // of the agenda, without the part at hand
  Weight bound_;
  Search* search_ = nullptr;
  std::int64_t budget_ = 0;   // that is left for it
  Counters counters_before_;  // the team at hand
  StopReason reason_ = StopReason::kNone;
  std::uint64_t ticks_ = 0;
  Weight reported_ = -1;
  Clock::time_point start_ = Clock::now();
  Clock::time_point next_report_;
  Clock::time_point next_solution_;
  Clock::time_point next_save_;
  bool saving_fails_ = false;
  Usage usage_;
};

// On the other ranks: joins each stretch of search that rank 0 announces.
void follow(const Assignment& assignment, const Agenda& agenda);

}  // namespace mwclique
