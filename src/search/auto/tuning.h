// The thresholds of the search. Tests lower them so that every technique fires on small graphs.
#pragma once

#include <cstdint>

#include "search/context.h"

namespace mwclique {

struct Tuning {
  // Work between two looks at the clock and the other threads: overhead against reaction time.
  std::int64_t poll_work = Thread::kPollWork;

  // Treats every graph as large and sparse.
  bool always_split = false;
};

}  // namespace mwclique
