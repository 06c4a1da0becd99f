// The whole state of a solve, as a value: what a checkpoint holds and what rank 0 tells the others.
#pragma once

#include <optional>
#include <vector>

#include "base/stop.h"
#include "graph/graph.h"
#include "presolve/lifting.h"
#include "search/context.h"

namespace mwclique {

// One search. For a clique of the input graph, `graph` and `ids` stay empty.
struct Part {
  Graph graph;              // a component of the kernel, whose independent sets are sought
  std::vector<Vertex> ids;  // its vertices, as the lifting numbers them
  std::optional<std::vector<Vertex>> best;
  std::vector<Subproblem> open;
};

// The optimum is `settled` and the optima of all parts together.
struct Agenda {
  bool reduced = false;  // the parts are components of an independent-set kernel
  Lifting lifting{};
  Weight settled = 0;
  std::vector<Part> parts{};  // solved from the back; the first is never removed
  Counters counters{};

  // The reductions were stopped. It then holds a solution and a bound, but nothing to go on from,
  // and is never saved.
  bool provisional = false;

  const Graph& graph_of(const Part& part, const Graph& input) const {
    return reduced ? part.graph : input;
  }
  Weight weight_of(const Part& part, const Graph& input) const;

  // Holds for the part, unless a cutoff is higher.
  Weight bound_of(const Part& part, const Graph& input) const;

  // Moves the last part's best set into the lifting.
  void settle_last_part();

  // The best that is known, in the input's vertices and ascending.
  std::vector<Vertex> solution(const Graph& input) const;
};

Agenda clique_agenda(const Graph& graph);

// Reduces the graph, and gives each component a first solution and a bound.
Agenda independent_set_agenda(const Graph& graph, std::uint64_t seed, const Stop& stop);

}  // namespace mwclique
