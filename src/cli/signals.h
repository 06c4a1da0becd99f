// Stopping on a signal or at the time limit, in any phase.
#pragma once

#include <optional>
#include <string>

#include "base/stop.h"

namespace mwclique::cli {

// From now on SIGINT and SIGTERM raise the returned Stop, and a second SIGINT ends the process.
Stop stop_on_signals(Clock::time_point start, std::optional<double> time_limit);

// Reading can block on a pipe, and has no use for half a graph, so it does not ask the Stop. While
// this guard lives, a stop leaves it a moment to finish; then the process prints the matching text
// and exits as stopped.
class ReadingGuard {
 public:
  ReadingGuard(const Stop& stop, std::string at_time_limit, std::string at_signal);
  ReadingGuard(const ReadingGuard&) = delete;
  ReadingGuard& operator=(const ReadingGuard&) = delete;
  ~ReadingGuard();

 private:
  static void give_up(int signal);

  std::string at_time_limit_;
  std::string at_signal_;
};

}  // namespace mwclique::cli
