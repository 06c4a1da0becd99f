// Foretells the size of a subtree, so that only those of a few milliseconds become leaves.
//
// A leaf search begins by coloring the children of its root. The sum of the squares of their branch
// counts, the forecast, grows about as the work that is left, and the search takes on as many of
// them as stay within a limit. That limit is learned from the leaves that ran over, and those that
// had room to spare. It only affects speed.
#pragma once

#include <algorithm>
#include <cstdint>

#include "base/types.h"

namespace mwclique {

// What a leaf search may take on.
struct Admission {
  std::int64_t forecast;
  std::size_t least_part;  // of the branches, if not all fit; otherwise it takes none
  std::int64_t work;       // past which it gives up
};

struct LeafOutcome {
  Vertex done_from = kNoVertex;  // the branches from this vertex on are searched
  std::int64_t admitted = 0;     // the forecast of those that it took on
  std::int64_t forecast = 0;     // of all that it colored
};

class ForecastLimit {
 public:
  // In a nearly complete graph the tree is deep, and the same forecast stands for far more.
  ForecastLimit(std::int64_t usual, double density) {
    const double share = std::min(1.0, (1 - density) / kDeepFromMissing);
    limit_ = static_cast<std::int64_t>(static_cast<double>(usual) * share * share) + 1;
  }

  std::int64_t get() const { return limit_; }

  // A leaf with this forecast took `work`, where `usual` is wanted at most.
  void learn(std::int64_t forecast, std::int64_t work, std::int64_t usual) {
    if (forecast == 0) return;
    if (work > usual) limit_ = std::min(limit_, forecast) * 7 / 10 + 1;
    if (4 * work < usual && 2 * forecast >= limit_) limit_ += limit_ / 16 + 1;
  }

 private:
  static constexpr double kDeepFromMissing = 0.1;

  std::int64_t limit_;
};

}  // namespace mwclique
