// The choices that a search algorithm may be given, and the shape of one.
#pragma once

#include <array>
#include <cstdint>

#include "base/named.h"
#include "graph/bit_graph.h"
#include "graph/orders.h"
#include "search/context.h"
#include "search/tuning.h"

namespace mwclique {

enum class Obstacle { kStandard, kModified, kDecreasing };
enum class Restart { kFirst, kLast };

inline constexpr std::array<Named<Obstacle>, 3> kObstacles{{
    {Obstacle::kStandard, "standard", "dive until the bound fails"},
    {Obstacle::kModified, "modified", "exclude the branching set of one coloring"},
    {Obstacle::kDecreasing, "decreasing", "modified, then free what the nogood does not need"},
}};

inline constexpr std::array<Named<Restart>, 2> kRestarts{{
    {Restart::kFirst, "first", "flip the first possible vertex of the order"},
    {Restart::kLast, "last", "flip the last possible vertex of the order"},
}};

// What `auto` chose for the whole graph.
struct Choice {
  std::string_view method;
  std::optional<Order> order;
};

struct Experience;

struct Settings {
  std::optional<Order> order;  // empty: chosen from the graph
  Obstacle obstacle = Obstacle::kDecreasing;
  Restart restart = Restart::kFirst;
  std::uint64_t seed = 0;
  bool warm_start = true;  // false for a piece of a larger search, whose heuristic has run
  double density = 0;      // of the whole graph
  Stop stop{};             // for steps that have no Context to ask
  Tuning tuning{};
  Choice* choice = nullptr;          // where `auto` reports it
  Experience* experience = nullptr;  // of the thread, for `auto`
};

// Reports to the context every improvement up to the heaviest clique of the graph, unless stopped.
// The graph has at least one vertex, has positive weights and, for a published algorithm, is
// numbered in the initial order.
using Search = void (*)(const BitGraph& graph, const Settings& settings, Context& context);

}  // namespace mwclique
