// Threads that share a pool of subproblems. A thread that finds the pool empty waits, and the
// next busy one to poll hands over work from near its root; so a lopsided tree is split as deep as
// it needs.
//
// The calling thread is the leader. It searches like the others, and between two steps runs the
// caller's `tick`, from which the methods below may be used. The helpers start only once the search
// has proved to be more than a moment's work.
#pragma once

#include <atomic>
#include <condition_variable>
#include <deque>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <utility>

#include "dispatch/cores.h"
#include "search/engine.h"

namespace mwclique {

struct TeamOptions {
  unsigned threads = 1;  // 0: the physical cores, divided by `sharers`
  unsigned sharers = 1;  // processes that were given the same cores
  bool pin = false;
  bool at_once = false;        // the helpers start without waiting
  Weight floor = -1;           // of each thread
  bool fed = false;            // work may arrive through deposit()
  Weight enough = kMaxWeight;  // a heavier clique stops the team
};

class Team {
 public:
  using MakeEngine = std::function<std::unique_ptr<Engine>()>;

  // The leader runs `engine`, and each helper makes its own.
  Team(const Job& job, Engine& engine, MakeEngine make_engine, Incumbent& incumbent,
       std::vector<Subproblem> open, TeamOptions options);

  // Searches until stop() or until `tick` returns false, and then leaves what is open in the pool.
  void run(const std::function<bool()>& tick);

  void stop(StopReason reason);
  StopReason stop_reason() const { return stop_reason_.load(); }

  // Whether no work is left, in the pool or in any thread.
  bool idle();

  // Holds for all open work. Like counters(), it may lag by one call.
  Weight bound();
  Counters counters();

  // Subproblems that cover all open work at one moment. Waits for each helper's next poll.
  std::vector<Subproblem> survey();

  // The leader's own, with its waits counted as work.
  std::int64_t work() const { return members_.front().thread_.work + idle_work_; }

  // For a tick that takes long: hands waiting threads some of the leader's work.
  void feed_helpers();

  // Takes work out of the team, if some can be had without waiting, or puts work in.
  std::vector<Subproblem> withdraw();
  void deposit(std::vector<Subproblem> pieces);

  unsigned threads() const { return static_cast<unsigned>(members_.size()); }

 private:
  class Member final : public Supervisor {
   public:
    explicit Member(Team& team);
    bool poll(Context& outermost) override;
    bool improved() override;

    // Takes a subproblem from the pool and searches it, with the lock released meanwhile.
    void work(std::unique_lock<std::mutex>& lock);

   private:
    friend class Team;

    Team& team_;
    bool leads_;
    Thread thread_;
    std::unique_ptr<Engine> engine_;  // of a helper
    std::optional<CoreClaim> claim_;  // made and ended on its own thread
    std::atomic<bool> report_due_ = false;
    // Guarded by the team's mutex:
    bool busy_ = false;
    bool survey_due_ = false;
    Weight bound_ = 0;
    Counters counters_;
  };

  void lead();
  void lead_between_steps();
  void start_helpers();
  void help(Member& member);
  void halt();
  void give(Context& outermost);

  const Job& job_;
  Engine& engine_;
  MakeEngine make_engine_;
  Incumbent& incumbent_;
  TeamOptions options_;
  const std::function<bool()>* tick_ = nullptr;
  Context* leader_context_ = nullptr;  // set while the leader ticks inside a search
  std::int64_t polls_ = 0;
  std::int64_t idle_work_ = 0;

  std::optional<Machine> machine_;
  std::deque<Member> members_;  // the leader first
  std::vector<std::thread> helpers_;

  std::atomic<StopReason> stop_reason_ = StopReason::kNone;
  std::atomic<bool> halted_ = false;
  std::atomic<bool> pinning_ = false;
  std::atomic<int> hunger_ = 0;  // waiting threads, less the subproblems in the pool

  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<Subproblem> pool_;  // taken from the back
  std::vector<Subproblem> surveyed_;
  bool wanted_outside_ = false;  // withdraw() went away empty, and counts as a waiting thread
  std::exception_ptr failure_;
};

}  // namespace mwclique
