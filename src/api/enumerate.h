// The facade for listing maximal cliques.
#pragma once

#include <optional>
#include <string>

#include "dispatch/isa.h"
#include "graph/units.h"
#include "search/enumerate/enumeration.h"

namespace mwclique {

struct EnumerateOptions {
  std::string method{kEnumerators[0].name};
  std::optional<Isa> isa;
  Stop stop;
  bool always_split = false;  // treat any graph as large and sparse
};

// Gives the sink each maximal clique of at least the threshold's weight once, with its vertices in
// no particular order. False if the sink or the stop ended that early.
bool enumerate(const Graph& graph, Weight threshold, const EnumerateOptions& options,
               const CliqueSink& sink);

// The same in the user's units, and exact even if the weights were rounded.
bool enumerate(const Graph& graph, const Units& units, const Amount& threshold,
               const EnumerateOptions& options,
               const std::function<bool(std::span<const Vertex>, const Amount&)>& sink);

}  // namespace mwclique
