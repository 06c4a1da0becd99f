// Elimination orders. Eliminating a vertex joins its neighbors, its bag, into a clique; the cost of
// an order is known from its bags before any table is built. No result rests on an order.
#pragma once

#include <optional>
#include <vector>

#include "graph/graph.h"
#include "search/context.h"

namespace mwclique {

// A bag is held in one word, with the eliminated vertex.
inline constexpr Vertex kLargestBag = 62;

struct Ordering {
  std::vector<Vertex> order;
  std::vector<Vertex> cutset;  // vertices left out, to keep the bags small; the worst first
  double entries = 0;          // of all tables, estimated

  // As if each vertex of the cutset had to be tried both ways.
  double cost() const;
};

struct OrderLimits {
  double table_entries;
  std::size_t cutset = 0;
  double cost = 1e300;
};

// Attempt 0 is the least-fill rule. The others vary it at random, or sweep across the graph from a
// far end, which suits lattices. Nothing if it passes the limits, or is stopped.
std::optional<Ordering> find_ordering(const Graph& graph, std::uint64_t attempt,
                                      const OrderLimits& limits, Context& context);

// About how many independent sets these vertices have.
double estimate_sets(std::span<const Word> earlier_neighbors);

}  // namespace mwclique
