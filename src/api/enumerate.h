// The facade for listing solutions: maximal cliques, maximal independent sets or minimal covers.
#pragma once

#include <optional>
#include <string>

#include "api/constraints.h"
#include "graph/units.h"
#include "search/enumerate/enumeration.h"

namespace mwclique {

// Of a cover, read minimal for maximal, at most for at least and lighter for heavier.
enum class Wanted {
  kMaximal,    // the maximal solutions of at least the threshold's weight
  kOptimal,    // all of the greatest weight, maximal or not, if that reaches the threshold
  kImproving,  // those heavier than the threshold that are maximal among positive weights
};

struct EnumerateOptions {
  Problem problem = Problem::kClique;
  Wanted wanted = Wanted::kMaximal;
  std::optional<Amount> threshold;
  std::optional<std::uint64_t> top;  // only so many of the heaviest, and those in order
  Constraints constraints;           // a forbidden vertex counts as absent from the graph

  std::string method{kEnumerators[0].name};
  std::optional<Isa> isa;
  Stop stop;
  unsigned threads = 1;  // of the solves that it makes

  bool always_split = false;  // treat any graph as large and sparse
  Vertex leaf_size = 48;      // with no more vertices, Bron-Kerbosch is quicker than a solve
};

// Takes a solution, in no particular order, and its weight; false ends the enumeration.
using SolutionSink = std::function<bool(std::span<const Vertex>, const Amount&)>;

// Gives the sink each wanted solution once; exactly those, even if the weights were rounded. False
// if the sink or the stop ended that early. With `top`, a stop gives the best that were found.
bool enumerate(const Graph& graph, const Units& units, const EnumerateOptions& options,
               const SolutionSink& sink);

}  // namespace mwclique
