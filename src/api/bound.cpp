#include "api/bound.h"

#include "base/error.h"
#include "dispatch/tools.h"
#include "search/bounds.h"

namespace mwclique {

std::vector<Colored> bounding_sequence(const Graph& graph, const BoundOptions& options) {
  const Isa isa = choose_isa(options.isa);
  if (options.order && options.method != BoundMethod::kBitcolor) {
    throw InputError("--order applies to --method bitcolor only");
  }
  std::vector<Vertex> vertices = graph.positive_vertices();
  if (options.method == BoundMethod::kSum) return sum_bound(graph, vertices);
  if (vertices.size() > BitGraph::kMaxSize) {
    throw InputError("this bound needs a bit matrix, which is limited to " +
                     std::to_string(BitGraph::kMaxSize) +
                     " vertices; use --method sum, or solve with a time limit");
  }

  const BitGraph matrix = Inducer(graph).induce(vertices);
  std::vector<Vertex> order = all_vertices(matrix.size());
  std::vector<Colored> sequence;
  if (options.method == BoundMethod::kPartition) sequence = partition_bound(matrix, order);
  if (options.method == BoundMethod::kYm) sequence = path_bound(matrix, order);
  if (options.method == BoundMethod::kHcs) sequence = cover_bound(matrix, order);
  if (options.method == BoundMethod::kBitcolor) {
    order = order_vertices(matrix, options.order.value_or(Order::kLightest));
    sequence = bitcolor_bound(matrix.induced(order), isa);
  }
  for (Colored& entry : sequence) entry.vertex = vertices[order[entry.vertex]];
  return sequence;
}

}  // namespace mwclique
