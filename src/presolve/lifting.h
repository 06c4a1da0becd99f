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

  // The vertices that the reductions have made up. They are numbered after those of the input.
  Vertex added = 0;

  void choose_unless(Vertex v, std::span<const Vertex> blockers = {});

  // v is in the set just if one of `others` is.
  void choose_with(Vertex v, std::span<const Vertex> others);

  // Gives each vertex v of the steps the number `numbers[v]`.
  void renumber(std::span<const Vertex> numbers);

  // From a set of the kernel to one of the input, which has `size` vertices; ascending.
  std::vector<Vertex> lift(std::span<const Vertex> set, Vertex size) const;

  // Whether the steps are well formed, for an input of this size.
  bool fits(Vertex size) const;
};

}  // namespace mwclique
