// First solutions, in about linear time.
#pragma once

#include <span>
#include <vector>

#include "graph/graph.h"

namespace mwclique {

// Takes each of these vertices in turn, unless a neighbor has been taken.
std::vector<Vertex> take_in_order(const Graph& graph, std::span<const Vertex> order);

// By weight over degree.
std::vector<Vertex> greedy_independent_set(const Graph& graph);

// Takes the heaviest candidate again and again.
std::vector<Vertex> greedy_clique(const Graph& graph);

}  // namespace mwclique
