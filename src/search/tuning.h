// The thresholds of the search. Tests lower them so that every technique fires on small graphs, and
// the ablation in perf/ turns the techniques off one by one.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "base/named.h"
#include "presolve/presolve.h"
#include "search/context.h"

namespace mwclique {

// How the subtrees at the bottom of the coloring engine are searched.
enum class Leaf {
  kLanes8,
  kShortLanes8,
  kLanes16,
  kMasks,
  kBits,
  kLists8,
  kLists16,
  kBitLists,
  kSerial
};

inline constexpr std::array<Named<Leaf>, 9> kLeaves{{
    {Leaf::kLanes8, "8-bit lanes", "many nodes at once, on weights rounded to 8 bits"},
    {Leaf::kShortLanes8, "short 8-bit lanes", "likewise, with fewer members to a color"},
    {Leaf::kLanes16, "16-bit lanes", "with weights rounded to 16 bits"},
    {Leaf::kMasks, "color masks", "many nodes at once, on a budget cut into 32 colors"},
    {Leaf::kBits, "1-bit lanes", "256 nodes at once, with every vertex as heavy as the heaviest"},
    {Leaf::kLists8, "8-bit class lists", "8-bit lanes that try the largest classes first"},
    {Leaf::kLists16, "16-bit class lists", "likewise in 16 bits"},
    {Leaf::kBitLists, "1-bit class lists", "likewise in 1 bit"},
    {Leaf::kSerial, "exact coloring", "one node at a time, as BITCLIQUE"},
}};

// Which rows the relaxation looks for.
struct CutKinds {
  bool cliques = true;
  bool odd_cycles = true;
  bool halves = true;
  bool gomory = true;
  bool size = true;
};

struct Tuning {
  // Work between two looks at the clock and the other threads: overhead against reaction time.
  std::int64_t poll_work = Thread::kPollWork;

  // Treats every graph as large and sparse.
  bool always_split = false;

  // From this density on, the independent-set reductions run on the complement first.
  double reduce_from_density = 0.95;

  // Graphs up to this size are over before anything clever has been set up.
  Vertex tiny_size = 32;

  // The most work that a leaf search should take. More makes fuller batches, less makes fresher
  // orders.
  std::int64_t leaf_work = 400'000;

  // Until the search has learned better: the most branches of a serial leaf, and the highest
  // forecast of one in lanes.
  std::size_t leaf_branches = 100;
  std::int64_t leaf_forecast = 8000;

  // The fewest branches that make a leaf, if the others are too large.
  std::size_t least_part = 12;

  // By default it is chosen from the graph, and then by trials.
  std::optional<Leaf> leaf{};

  // A leaf of a lower density may take the color masks in place of the short lanes.
  double masks_below_density = 0.55;

  // Whether weights that are alike get 1-bit lanes; from which density of a leaf those are colored
  // by leaders; and whether they then look for conflicts between the classes.
  bool bit_lanes = true;
  double leaders_from_density = 0.76;
  bool conflicts = true;

  // The members of a leader in the short lanes.
  std::size_t short_reach = 24;

  // Leaves take class lists if the classes of their coloring have fewer vertices than this, in the
  // mean; and the lists draw on this many members of a leader.
  double lists_below_class_size = 4.5;
  std::size_t list_reach = 20;

  // Whether the nodes above the leaves are ordered anew, or only the root.
  bool reorder = true;

  // Past this skew of its degrees, an upper node sheds its sparse vertices first.
  double shed_from_skew = 8;

  // The most of the work that goes to each while it fails. Zero turns it off.
  double dominance_share = 0.01;
  double tabu_share = 0.12;
  double trial_share = 0.06;
  double symmetry_share = 0.005;

  // Bytes of the graphs on the path, past which the rest is searched in place.
  std::size_t path_bytes = 24 << 20;

  // A sparse component of more vertices gets no bit matrix, even if the algorithm asks for one.
  Vertex largest_matrix = 1 << 14;

  // The work of an engine's first turn, and of all turns on a component before one engine leads.
  double shortest_turn = 1e5;
  std::int64_t opening_work = 10'000'000;

  bool head_start = true;  // of the coloring engine, on a small graph

  // Whether `auto` tries the propagation engine, and whether that has its local search.
  bool propagation = true;
  bool walk = true;

  Rules rules{};
  CutKinds cuts{};
  bool fixing = true;  // of vertices, by the relaxation's prices

  // The work of a restart of the relaxation, over that of its root. Zero turns them off.
  double restart_work = 1.5;

  // From this size on, the relaxation tries patches before it sets up a program.
  Vertex patch_from_size = 1000;

  // The relaxation leaves components up to this size to the other engines. 0: none of any size.
  Vertex handover_size = 48;
};

}  // namespace mwclique
