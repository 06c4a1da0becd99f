#include "api/enumerate.h"

#include <algorithm>

#include "base/error.h"
#include "dispatch/tools.h"

namespace mwclique {

bool enumerate(const Graph& graph, Weight threshold, const EnumerateOptions& options,
               const CliqueSink& sink) {
  const auto* method = std::ranges::find(kEnumerators, options.method, &Enumerator::name);
  if (method == kEnumerators.end()) throw InputError("unknown method " + options.method);
  return enumerate_graph(graph, enumerate_for(choose_isa(options.isa)), *method, threshold, sink,
                         options.stop, options.always_split);
}

// Rounding only adds weight, so the search misses no clique; those it let in are taken out here.
bool enumerate(const Graph& graph, const Units& units, const Amount& threshold,
               const EnumerateOptions& options,
               const std::function<bool(std::span<const Vertex>, const Amount&)>& sink) {
  return enumerate(graph, units.at_least(threshold), options,
                   [&](std::span<const Vertex> clique, Weight weight) {
                     const Amount exact = units.exact(weight, clique);
                     return (units.rounded() && exact < threshold) || sink(clique, exact);
                   });
}

}  // namespace mwclique
