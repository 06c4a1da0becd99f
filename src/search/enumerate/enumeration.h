// What the enumerators of maximal cliques work on, and how they differ.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "base/stop.h"
#include "graph/bit_graph.h"

namespace mwclique {

struct Enumerator {
  enum class Numbering { kAsGiven, kModifiedDegree, kForColoring };
  enum class Bound { kNone, kSum, kColoring, kBranchingSet };
  enum class Pivot { kMostCandidates, kModifiedDegree, kLastCandidate, kLastColored };

  std::string_view name;
  std::string_view summary;
  Numbering numbering;
  Bound bound;
  Pivot pivot;
};

inline constexpr std::string_view kPartitionMethod = "partition";

// The published ones are Algorithms A.1 to A.4 in W. A. Tavares, 2016.
inline constexpr auto kEnumerators = [] {
  using Numbering = Enumerator::Numbering;
  using Bound = Enumerator::Bound;
  using Pivot = Enumerator::Pivot;
  return std::array<Enumerator, 6>{{
      {"auto", "coloring and Tomita's pivot; partition if conflicts are few",
       Numbering::kForColoring, Bound::kBranchingSet, Pivot::kMostCandidates},
      {kPartitionMethod, "an exact solve as the bound", Numbering::kForColoring,
       Bound::kBranchingSet, Pivot::kMostCandidates},
      {"bk", "Bron-Kerbosch with Tomita's pivot", Numbering::kAsGiven, Bound::kNone,
       Pivot::kMostCandidates},
      {"bka", "Brito and Santos: sum bound", Numbering::kAsGiven, Bound::kSum,
       Pivot::kModifiedDegree},
      {"bitbka", "BKA in order of modified degree", Numbering::kModifiedDegree, Bound::kSum,
       Pivot::kLastCandidate},
      {"bitbkc", "coloring bound and pivot", Numbering::kModifiedDegree, Bound::kColoring,
       Pivot::kLastColored},
  }};
}();

// Takes a maximal clique and its weight; false ends the enumeration.
using CliqueSink = std::function<bool(std::span<const Vertex>, Weight)>;

// Which maximal cliques are wanted, and where they go.
struct Listing {
  Weight threshold = -kMaxWeight;  // the least weight
  CliqueSink sink;
  Stop stop;
  bool rises = false;  // the sink keeps the best: it raises the threshold, and ignores repeats
};

// The maximal cliques that are made of `clique` and some of `candidates`.
struct EnumerationTask {
  const Graph& graph;
  std::vector<Vertex> clique;
  std::vector<Vertex> candidates;
  std::span<const Vertex> rank;  // by vertex: its place by modified degree, then weight

  // Among the candidates, with negative weights raised to 0 so that bounds hold.
  BitGraph matrix;

  // The outsiders are the other common neighbors of `clique`: they are never added, but a clique
  // that one of them extends is not maximal. Row i has those adjacent to candidate i.
  Vertex outsiders = 0;
  std::vector<Word> outsider_rows;
};

// False if the sink or the stop ended it.
using Enumerate = bool (*)(const EnumerationTask&, const Enumerator&, const Listing&);

// Runs `enumerate` on the whole graph, or on each vertex's later neighbors in degeneracy order if
// the graph is large and sparse or `always_split` is set.
bool enumerate_graph(const Graph& graph, Enumerate enumerate, const Enumerator& enumerator,
                     const Listing& listing, bool always_split);

// Runs it on one task in the complement of the graph, of which `inducer` cuts pieces.
bool enumerate_complement(const Graph& graph, Enumerate enumerate, Inducer& inducer,
                          std::span<const Vertex> chosen, std::span<const Vertex> candidates,
                          std::span<const Vertex> outsiders, const Listing& listing);

}  // namespace mwclique
