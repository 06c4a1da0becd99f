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
bool enumerate(const Graph& graph, const Units& units, const Decimal& threshold,
               const EnumerateOptions& options,
               const std::function<bool(std::span<const Vertex>, const Decimal&)>& sink) {
  const Units::Amount least = units.at_least(threshold);
  return enumerate(
      graph, Units::ceil(least), options, [&](std::span<const Vertex> clique, Weight weight) {
        const Units::Amount exact = units.exact(weight, clique);
        if (exact < least) return true;
        return sink(clique,
                    units.rounded() ? units.decimal(exact) : units.decimal_of_weight(weight));
      });
}

}  // namespace mwclique
