// The whole state of a solve, as a value: what a checkpoint holds and what rank 0 tells the others.
#pragma once

#include <optional>
#include <vector>

#include "presolve/lifting.h"
#include "search/portfolio/part.h"

namespace mwclique {

// The optimum is `settled` and the optima of all parts together.
struct Agenda {
  bool reduced = false;  // the parts are components of an independent-set kernel
  Lifting lifting{};
  Weight settled = 0;
  std::vector<Part> parts{};  // the largest first; one always stays
  Counters counters{};

  // A solution in the input's vertices, from before the reductions. Only heavier ones are sought.
  std::optional<std::vector<Vertex>> spare{};

  // The reductions were stopped. It then holds a solution and a bound, but nothing to go on from,
  // and is never saved.
  bool provisional = false;

  const Graph& graph_of(const Part& part, const Graph& input) const {
    return reduced ? part.graph : input;
  }
  Weight weight_of(const Part& part, const Graph& input) const;
  Weight bound_of(const Part& part, const Graph& input) const;

  // Over all parts, without the spare.
  Weight weight(const Graph& input) const;
  Weight bound(const Graph& input) const;

  // Moves a part's best set into the lifting, and leaves the part empty.
  void settle(Part& part);

  // The best that is known, in the input's vertices and ascending.
  std::vector<Vertex> solution(const Graph& input) const;
};

// For the cliques of a graph as it is.
Agenda clique_agenda(const Graph& graph);

// Reduces the graph, and gives each component a first solution and a bound. The work is charged to
// `context`, if there is one.
Agenda independent_set_agenda(const Graph& graph, const Settings& settings,
                              Context* context = nullptr);

}  // namespace mwclique
