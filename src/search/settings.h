// The choices that a search algorithm may be given, and the shape of one.
#pragma once

#include <array>
#include <cstdint>

#include "base/named.h"
#include "graph/bit_graph.h"
#include "graph/orders.h"
#include "search/context.h"
#include "search/elimination/buckets.h"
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

// What the coloring engine chose for the whole graph.
struct Choice {
  std::string_view method;
  std::optional<Order> order;
};

enum class Emphasis { kProof, kBound, kSolution };

inline constexpr std::array<Named<Emphasis>, 3> kEmphases{{
    {Emphasis::kProof, "proof", "the shortest time to the end (default)"},
    {Emphasis::kBound, "bound", "the lowest bound at any moment"},
    {Emphasis::kSolution, "solution", "the heaviest solution at any moment"},
}};

struct Experience;
struct Settings;

// Reports to the context every improvement up to the heaviest clique of the graph, unless stopped.
// The graph has at least one vertex, has positive weights and, for a published algorithm, is
// numbered in the initial order.
using Search = void (*)(const BitGraph& graph, const Settings& settings, Context& context);

struct Method {
  Search search = nullptr;
  bool needs_order = false;  // the search expects its graph in the initial order
};

struct Settings {
  // The code for the chosen instruction set.
  Method method{};    // what runs on a bit matrix: a published algorithm, or the next
  Method coloring{};  // our own
  Eliminate eliminate = nullptr;

  std::optional<Order> order{};  // empty: chosen from the graph
  Obstacle obstacle = Obstacle::kDecreasing;
  Restart restart = Restart::kFirst;
  Emphasis emphasis = Emphasis::kProof;
  std::uint64_t seed = 0;
  std::uint64_t memory = 0;  // bytes for tables and open nodes; 0: a share of what is allowed
  unsigned threads = 1;      // that share them; 0: all cores
  bool nested = false;       // an errand of another search
  bool warm_start = true;    // false for a piece of a larger search, whose heuristic has run
  double density = 0;        // of the whole graph
  Stop stop{};               // for steps that have no Context to ask
  Tuning tuning{};
  Choice* choice = nullptr;          // where the coloring engine reports it
  Experience* experience = nullptr;  // of the thread, for the coloring engine

  bool is_published() const { return method.search != coloring.search; }

  // The bytes for one thread, or for one that is `alone`.
  std::uint64_t memory_limit(bool alone) const;
};

}  // namespace mwclique
