// The three problems, and the check of a solution. The check shares nothing with the search.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "base/named.h"
#include "graph/graph.h"

namespace mwclique {

// Checkpoints store these values.
enum class Problem { kClique, kIndependentSet, kVertexCover };

inline constexpr std::array<Named<Problem>, 3> kProblems{{
    {Problem::kClique, "clique", "heaviest set of pairwise adjacent vertices"},
    {Problem::kIndependentSet, "independent-set", "heaviest set without an edge"},
    {Problem::kVertexCover, "vertex-cover", "lightest set that touches every edge"},
}};

// A pair that shows that `vertices`, which must exist, are no solution: a missing edge of a clique,
// an edge inside an independent set, an uncovered edge, or (v, v) for a vertex listed twice.
std::optional<Edge> find_violation(const Graph& graph, Problem problem,
                                   std::span<const Vertex> vertices);

}  // namespace mwclique
