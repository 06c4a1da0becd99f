// All that a search algorithm knows of the world: the record to beat, where to report a better
// clique, and whether to go on.
//
// A context is a scope. It stands for one subproblem whose candidates have been renumbered from 0,
// and speaks in those numbers and in weights that leave out the subproblem's clique. So an
// algorithm always solves a whole graph, whether that is the input, one neighborhood of a sparse
// graph or a piece of another thread's tree.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "search/incumbent.h"
#include "search/subproblem.h"

namespace mwclique {

struct Counters {
  std::uint64_t nodes = 0;
  std::uint64_t colorings = 0;

  Counters& operator+=(const Counters& other) {
    nodes += other.nodes;
    colorings += other.colorings;
    return *this;
  }
};

inline constexpr std::int64_t kUnlimited = std::numeric_limits<std::int64_t>::max();  // work

class Context;

// Whoever runs a search on one thread.
class Supervisor {
 public:
  // Called about every kPollWork units of work with the outermost context. False ends the search.
  virtual bool poll(Context& outermost) = 0;

  // Called after a new incumbent. False ends the search at the next Context::proceed.
  virtual bool improved() = 0;

 protected:
  ~Supervisor() = default;
};

// The state of one thread that all its nested contexts share.
struct Thread {
  // A unit of work is a few nanoseconds, such as one vertex of a coloring.
  static constexpr std::int64_t kPollWork = 1 << 14;

  Incumbent& incumbent;
  Supervisor& supervisor;
  std::int64_t poll_work = kPollWork;
  Counters counters{};
  std::int64_t work = 0;
  std::int64_t next_poll = poll_work;
  bool stopped = false;
  std::int64_t turn_end = kUnlimited;  // the work at which the supervisor will end the search
  Weight floor = -1;                   // lighter cliques need not be looked for

  Weight record() const { return std::max(incumbent.record(), floor); }
};

class Context {
 public:
  // The outermost scope. `subproblem` must outlive it; candidate i is vertex i inside.
  Context(Thread& thread, const Subproblem& subproblem, Weight clique_weight);

  // A scope for `subproblem`, which is in the numbers and weights of `parent`.
  Context(Context& parent, const Subproblem& subproblem, Weight clique_weight);

  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context();

  // Only cliques heavier than this matter. Never negative, never falls, and may rise at any time
  // when other threads search too.
  Weight record() const { return thread_.record() - offset_; }

  // Reports a clique and its weight; ignored unless it beats the incumbent.
  void improve(std::span<const Vertex> clique, Weight weight);

  // Accounts for work done. Once it returns false it always does, and the search must unwind: what
  // was open at that moment has been noted.
  bool proceed(std::int64_t work) {
    thread_.work += work;
    return thread_.work < thread_.next_poll || poll();
  }

  // Accounts for work at a point where the frontier is not complete.
  void charge(std::int64_t work) { thread_.work += work; }

  // All that this thread has accounted for.
  std::int64_t work() const { return thread_.work; }

  // Accounts for work, and polls at once.
  bool check_in(std::int64_t work) {
    thread_.work += work;
    return poll();
  }

  // Of a turn that is limited. Yielding ends it now.
  std::int64_t work_left() const { return thread_.turn_end - thread_.work; }
  bool has_turns() const { return thread_.turn_end < kUnlimited / 4; }
  void yield() {
    thread_.turn_end = 0;
    poll();
  }

  // Ends a search that has seen the Stop by itself, and waits until its open work has been noted.
  void abandon();

  bool stopped() const { return thread_.stopped; }
  Counters& counters() { return thread_.counters; }

  // Declares that no clique of this scope is heavier than both `bound` and the record.
  void tighten(Weight bound);

  // Makes the search's open work visible, until called with nullptr. Without a frontier the whole
  // scope counts as open and cannot be shared, unless a nested scope stands for all of it.
  void expose(Frontier* frontier) { frontier_ = frontier; }

  // What Frontier offers, for this scope and those nested in it, in the numbers and weights that
  // this scope's subproblem was given in.
  void list(std::vector<Subproblem>& open) const;
  Weight bound() const;
  void give(std::vector<Subproblem>& open);

 private:
  bool poll();
  void to_outer(std::vector<Vertex>& clique) const;
  void to_outer(std::span<Subproblem> pieces) const;

  Thread& thread_;
  const Subproblem& subproblem_;
  Weight clique_weight_;
  Weight offset_;  // the clique weights of this scope and all around it
  Weight bound_;   // includes clique_weight_
  Context* parent_ = nullptr;
  Context* child_ = nullptr;
  Frontier* frontier_ = nullptr;
};

}  // namespace mwclique
