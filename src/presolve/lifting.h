// The way back from an independent set of a kernel to one of the graph it was reduced from. Every
// reduction is undone by steps of one kind: a vertex is in the set just if none of some others is.
#pragma once

#include <span>
#include <vector>

#include "base/types.h"

namespace mwclique {

struct Lifting {
  // Each step is its blockers, their count and its vertex, so that it can be read from the back.
  std::vector<Vertex> steps;

  void choose_unless(Vertex v, std::span<const Vertex> blockers = {});

  // Runs the steps, the last first.
  void lift(std::vector<bool>& chosen) const;

  // Whether the steps are well formed, for a graph of this size.
  bool fits(Vertex size) const;
};

}  // namespace mwclique
