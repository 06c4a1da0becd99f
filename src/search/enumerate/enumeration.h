// What the enumerators of maximal cliques work on, and how they differ.
#pragma once

#include <array>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "base/stop.h"
#include "graph/bit_graph.h"

namespace mwclique {

struct Enumerator {
  enum class Numbering { kAsGiven, kModifiedDegree, kWeight };
  enum class Bound { kNone, kSum, kColoring };
  enum class Pivot { kMostCandidates, kModifiedDegree, kLastCandidate, kLastColored };

  std::string_view name;
  std::string_view summary;
  Numbering numbering;
  Bound bound;
  Pivot pivot;
};

// The published ones are Algorithms A.1 to A.4 in W. A. Tavares, 2016.
inline constexpr auto kEnumerators = [] {
  using Numbering = Enumerator::Numbering;
  using Bound = Enumerator::Bound;
  using Pivot = Enumerator::Pivot;
  return std::array<Enumerator, 5>{{
      {"auto", "coloring bound and Tomita's pivot", Numbering::kWeight, Bound::kColoring,
       Pivot::kMostCandidates},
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
using Enumerate = bool (*)(const EnumerationTask&, const Enumerator&, Weight threshold,
                           const CliqueSink&, const Stop&);

// Runs `enumerate` on the whole graph, or on each vertex's later neighbors in degeneracy order if
// the graph is large and sparse or `always_split` is set.
bool enumerate_graph(const Graph& graph, Enumerate enumerate, const Enumerator& enumerator,
                     Weight threshold, const CliqueSink& sink, const Stop& stop, bool always_split);

}  // namespace mwclique
