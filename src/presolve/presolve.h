// Reductions for the maximum weight independent set. Each rule has a file, and says there why it is
// valid; this one applies them until they no longer pay.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "base/stop.h"
#include "graph/components.h"
#include "presolve/lifting.h"

namespace mwclique {

// The optimum is `settled` plus those of the components. Lifting any of their independent sets
// gives one that is at least `settled` heavier.
struct Kernel {
  Weight settled = 0;
  Lifting lifting;
  std::vector<Component> components;  // connected, with positive weights; the largest first
  std::int64_t work = 0;
};

// A heaviest independent set, unless that takes too long.
using SideSolver = std::function<std::optional<std::vector<Vertex>>(const Graph&)>;

// Which rules run. Tests and the ablation turn them off one by one.
struct Rules {
  bool folding = true;
  bool struction = true;
  bool confinement = true;
  bool twins = true;
  bool critical_set = true;
  bool separators = true;

  // The fewest vertices that are worth cutting off at two others.
  Vertex least_side = 12;
};

// Nothing if stopped. Separators are only used with a `solver`.
std::optional<Kernel> presolve(const Graph& graph, const Rules& rules = {}, const Stop& stop = {},
                               const SideSolver& solver = {});

}  // namespace mwclique
