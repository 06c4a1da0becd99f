// The facade for upper bounds without search.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "dispatch/isa.h"
#include "graph/orders.h"
#include "kernels/colored.h"

namespace mwclique {

enum class BoundMethod { kBitcolor, kSum, kPartition, kYm, kHcs };

inline constexpr std::array<Named<BoundMethod>, 5> kBoundMethods{{
    {BoundMethod::kBitcolor, "bitcolor", "weighted coloring in a fixed order"},
    {BoundMethod::kSum, "sum", "the weight of all vertices"},
    {BoundMethod::kPartition, "partition", "the heaviest vertex of each color class"},
    {BoundMethod::kYm, "ym", "Yamaguchi and Masuda's heaviest path"},
    {BoundMethod::kHcs, "hcs", "Held, Cook and Sewell's weighted coloring"},
}};

struct BoundOptions {
  BoundMethod method = BoundMethod::kBitcolor;
  std::optional<Order> order;  // of bitcolor; lightest by default
  std::optional<Isa> isa;
};

// The bounding sequence of the vertices of positive weight. Its last bound holds for the graph, and
// the entries whose bound passes a cutoff are the branching set.
std::vector<Colored> bounding_sequence(const Graph& graph, const BoundOptions& options);

}  // namespace mwclique
