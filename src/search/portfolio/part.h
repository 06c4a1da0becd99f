// One search, and all that is known of it, as a value.
#pragma once

#include <optional>
#include <vector>

#include "search/engine.h"

namespace mwclique {

// One engine's way through a part. Every solution that is heavier than the floor and the part's
// best lies in one of the open pieces, and is no heavier than that piece's bound.
struct Track {
  EngineKind engine = EngineKind::kColoring;
  Weight floor = -1;  // above -1 for a rung of the ladder
  std::vector<Subproblem> open{};
};

// For a clique of the input graph, `graph` and `ids` stay empty.
struct Part {
  Graph graph{};              // a component of the kernel, whose independent sets are sought
  std::vector<Vertex> ids{};  // its vertices, as the lifting numbers them
  std::optional<std::vector<Vertex>> best{};
  Weight bound = 0;             // holds unless the best, or a cutoff, is higher
  std::vector<Track> tracks{};  // of the engines that have begun
};

}  // namespace mwclique
