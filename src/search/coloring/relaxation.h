// The best weighted coloring that a linear program can find. Where weights are priorities packed
// into one number, or a graph is the conflicts of a packing problem, no greedy coloring separates
// the ties, and this bound is often exact.
//
// The program has a variable for each vertex, and independent sets as rows that are added when they
// are violated. Its dual gives each row a weight, and is a weighted coloring.
//
// Why it is valid whatever the floating point does: the row weights are only a proposal. They are
// made integers, and any vertex that they leave short gets a color of its own for the rest. A
// clique then weighs at most all colors, less the surplus that its own vertices have.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/bit_graph.h"

namespace mwclique {

struct Relaxation {
  std::vector<Vertex> clique;  // rounded from the program's solution
  Weight bound = 0;

  // The vertices that a clique heavier than both the record and `clique` may have.
  std::vector<Vertex> survivors;

  // A survivor on which the program is undecided, and so the one to branch on.
  Vertex undecided = kNoVertex;
  std::int64_t work = 0;
};

// Ends early, with a weaker bound, after about `allowance` units of work, or several times that if
// the bound is near the record.
Relaxation relax(const BitGraph& graph, Weight record, std::int64_t allowance, const Stop& stop);

}  // namespace mwclique
