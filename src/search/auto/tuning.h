// The thresholds of the search. Tests lower them so that every technique fires on small graphs, and
// the ablation in perf/ turns the techniques off one by one.
#pragma once

#include <array>
#include <cstdint>
#include <cstdlib>
#include <optional>

#include "base/named.h"
#include "search/context.h"

namespace mwclique {
inline double knob(const char* n, double d) {
  auto s = getenv(n);
  return s ? atof(s) : d;
}

// How the subtrees at the bottom of `auto` are searched.
enum class Leaf { kLanes8, kLanes16, kSerial };

inline constexpr std::array<Named<Leaf>, 3> kLeaves{{
    {Leaf::kLanes8, "8-bit lanes", "64 nodes at once, on weights rounded to 8 bits"},
    {Leaf::kLanes16, "16-bit lanes", "likewise, to 16 bits"},
    {Leaf::kSerial, "exact coloring", "one node at a time, as BITCLIQUE"},
}};

struct Tuning {
  // Work between two looks at the clock and the other threads: overhead against reaction time.
  std::int64_t poll_work = Thread::kPollWork;

  // Treats every graph as large and sparse.
  bool always_split = false;

  // From this density on, the independent-set reductions run on the complement first.
  double reduce_from_density = knob("DENS", 0.95);

  // Graphs up to this size are over before anything clever has been set up.
  Vertex tiny_size = 32;

  // The work after which a leaf search is given up, and its graph split instead. More makes fuller
  // batches, less makes fresher orders.
  std::int64_t leaf_work = knob("LEAF", 400'000);

  // By default it is chosen from the weights, and then by trials.
  std::optional<Leaf> leaf = getenv("LF") ? std::optional(Leaf(knob("LF", 0))) : std::nullopt;

  // Whether the nodes above the leaves are ordered anew, or only the root.
  bool reorder = true;

  bool dominance = knob("DOM", 1);

  // The most of the work that goes to each. Zero turns it off.
  double tabu_share = knob("TABU", 0.3);
  double trial_share = knob("TRIAL", 0.06);
  double relaxation_share = knob("LP", 0.05);

  // Bytes of the graphs on the path, past which the rest is searched in place.
  std::size_t path_bytes = 24 << 20;
};

}  // namespace mwclique
