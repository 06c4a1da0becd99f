// A solve in the user's own units: decimal weights and cutoff in, decimal weight and bound out.
//
// Where the weights had to be rounded, they were rounded up. The search's bound then holds for the
// true weights too, and the solution's true weight is recomputed. The distance between the two is
// the tolerance.
#pragma once

#include "api/constraints.h"
#include "graph/units.h"

namespace mwclique {

struct Answer {
  Result result;  // its weight and bound are in the search's units
  std::optional<Amount> weight;
  Amount bound;
  Amount tolerance;
};

// `cutoff` replaces that of the options.
Answer solve(const Graph& graph, const Units& units, const std::optional<Amount>& cutoff,
             Options options, const Constraints& constraints = {});

}  // namespace mwclique
