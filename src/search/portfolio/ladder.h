// A bound that converges. Proving that nothing beats a floor far above the optimum takes a small
// part of the whole proof, so floors are proved in turn from above. Each rung is aimed at twice the
// cost of the last, which keeps their sum near that of the proof itself.
#pragma once

#include <optional>

#include "base/types.h"

namespace mwclique {

class Ladder {
 public:
  // The floor to prove next; nothing once the record itself is about as cheap.
  std::optional<Weight> next_rung(Weight record, Weight bound) const;

  void climbed(Weight floor, double nodes);

 private:
  // Costs grow about exponentially as the floor falls.
  double last_height_ = 0;
  double last_nodes_ = 0;
  double step_ = 0;
};

}  // namespace mwclique
