// The classic benchmark graphs. Each is a rule that lists its edges, so none is held in memory.
#pragma once

#include <cstdint>
#include <functional>

#include "graph/graph.h"

namespace mwclique {

struct Generator {
  Vertex size;
  std::function<void(const std::function<void(Edge)>&)> for_each_edge;  // the same on every call
};

// Each throws InputError for parameters that are out of range.

// Every pair is an edge with this probability.
Generator gnp(std::uint64_t size, double probability, std::uint64_t seed);

// Binary words of this length, adjacent if they differ in at least `distance` places.
Generator hamming(unsigned length, unsigned distance);

// Likewise, for the words with this many ones.
Generator johnson(unsigned length, unsigned ones, unsigned distance);

// The DIMACS-W rule, for vertices numbered from 1.
constexpr Weight dimacs_weight(std::uint64_t number) {
  return static_cast<Weight>(number % 200) + 1;
}

}  // namespace mwclique
