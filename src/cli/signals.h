// Stopping on a signal or at the time limit, in any phase.
#pragma once

#include <atomic>
#include <csignal>
#include <map>
#include <optional>
#include <string>

#include "base/stop.h"
#include "cli/destination.h"

namespace mwclique::cli {

// For every command, before all else: a failed write comes back as an error, and SIGUSR1 does no
// more than raise save_request().
void survive_signals();
std::atomic<bool>& save_request();

// From now on SIGINT, SIGTERM, SIGHUP, SIGXCPU and SIGUSR2 raise the returned Stop, and a second
// SIGINT ends the process.
Stop stop_on_signals(Clock::time_point start, std::optional<double> time_limit);

// Network libraries under MPI take signals for their own debugging as they load, even ignored ones.
// This puts the handlers back at its end, and holds SIGHUP, which UCX takes, until then.
class KeptHandlers {
 public:
  KeptHandlers();
  KeptHandlers(const KeptHandlers&) = delete;
  KeptHandlers& operator=(const KeptHandlers&) = delete;
  ~KeptHandlers();

 private:
  std::map<int, struct sigaction> actions_;
  sigset_t mask_{};
};

// Reading can block on a pipe, and has no use for half a graph, so it does not ask the Stop. While
// this guard lives, a stop leaves it a moment to finish; then the process writes the matching text
// and exits as stopped.
class ReadingGuard {
 public:
  ReadingGuard(const Stop& stop, std::string at_time_limit, std::string at_signal,
               Destination destination = {});
  ReadingGuard(const ReadingGuard&) = delete;
  ReadingGuard& operator=(const ReadingGuard&) = delete;
  ~ReadingGuard();

 private:
  static void give_up(int signal);

  std::string at_time_limit_;
  std::string at_signal_;
  Destination destination_;
};

}  // namespace mwclique::cli
