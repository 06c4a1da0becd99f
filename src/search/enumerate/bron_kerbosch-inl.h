// Bron and Kerbosch's enumeration of maximal cliques, above a threshold of weight.
//
// A clique is maximal when no candidate and no explored vertex is adjacent to all of it. Any
// maximal clique has the pivot or one of its non-neighbors, so only those are branched on; and a
// node is cut when an upper bound on its cliques is below the threshold.
#if defined(MWCLIQUE_BRON_KERBOSCH_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef MWCLIQUE_BRON_KERBOSCH_INL_H
#undef MWCLIQUE_BRON_KERBOSCH_INL_H
#else
#define MWCLIQUE_BRON_KERBOSCH_INL_H
#endif

#include <hwy/highway.h>

#include "kernels/bitcolor-inl.h"
#include "search/enumerate/enumeration.h"
#include "search/per_depth.h"

HWY_BEFORE_NAMESPACE();
namespace mwclique::HWY_NAMESPACE {

class MaximalCliques {
 public:
  static bool run(const EnumerationTask& task, const Enumerator& method, Weight threshold,
                  const CliqueSink& sink, const Stop& stop) {
    MaximalCliques search(task, method, threshold, sink, stop);
    Node& root = search.nodes_[0];
    root.candidates = VertexSet::all(task.matrix.size());
    root.outsiders = VertexSet::all(task.outsiders);
    return search.expand(0, task.graph.weight_of(task.clique));
  }

 private:
  using Bound = Enumerator::Bound;
  using Pivot = Enumerator::Pivot;

  // Nodes between two looks at the clock.
  static constexpr unsigned kStopInterval = 64;

  struct Node {
    VertexSet candidates;
    VertexSet explored;
    VertexSet outsiders;
  };

  MaximalCliques(const EnumerationTask& task, const Enumerator& method, Weight threshold,
                 const CliqueSink& sink, const Stop& stop)
      : task_(task),
        matrix_(task.matrix),
        method_(method),
        threshold_(threshold),
        sink_(sink),
        stop_(stop),
        bitcolor_(matrix_),
        scratch_(matrix_.size()),
        nodes_({scratch_, scratch_, VertexSet(task.outsiders)}),
        clique_(task.clique) {}

  bool expand(std::size_t depth, Weight weight) {
    if (visited_++ % kStopInterval == 0 && stop_.requested()) return false;
    Node& node = nodes_[depth];
    if (node.candidates.empty()) {
      const bool maximal = node.explored.empty() && node.outsiders.empty();
      return !maximal || weight < threshold_ || sink_(clique_, weight);
    }
    if (!may_reach_threshold(node, weight)) return true;
    const Word* pivot = matrix_.row(choose_pivot(node));
    Node& child = nodes_[depth + 1];
    for (const Vertex v : bits_only_in_first(node.candidates.bits(), pivot, matrix_.words())) {
      child.candidates.assign_and(node.candidates, matrix_.row(v));
      child.explored.assign_and(node.explored, matrix_.row(v));
      child.outsiders.assign_and(node.outsiders, &task_.outsider_rows[v * node.outsiders.words()]);
      clique_.push_back(task_.candidates[v]);
      if (!expand(depth + 1, weight + task_.graph.weight(clique_.back()))) return false;
      clique_.pop_back();
      node.candidates.erase(v);
      node.explored.insert(v);
    }
    return true;
  }

  bool may_reach_threshold(const Node& node, Weight weight) {
    if (method_.bound == Bound::kNone) return true;
    if (method_.pivot != Pivot::kLastColored && weight >= threshold_) return true;
    if (weight + node.candidates.weight(matrix_.weights()) < threshold_) return false;
    if (method_.bound == Bound::kSum) return true;
    last_colored_ = bitcolor_.color(node.candidates).back();
    return weight + last_colored_.bound >= threshold_;
  }

  Vertex choose_pivot(const Node& node) {
    if (method_.pivot == Pivot::kLastCandidate) return node.candidates.last();
    if (method_.pivot == Pivot::kLastColored) return last_colored_.vertex;
    const bool by_candidates = method_.pivot == Pivot::kMostCandidates;
    Vertex pivot = kNoVertex;
    std::size_t best = 0;
    const auto consider = [&](Vertex v) {
      if (by_candidates) scratch_.assign_and(node.candidates, matrix_.row(v));
      const std::size_t score =
          1 + (by_candidates ? scratch_.size() : task_.rank[task_.candidates[v]]);
      if (score > best) std::tie(best, pivot) = std::pair(score, v);
    };
    for (const Vertex v : node.candidates.vertices()) consider(v);
    if (by_candidates) {
      for (const Vertex v : node.explored.vertices()) consider(v);
    }
    return pivot;
  }

  const EnumerationTask& task_;
  const BitGraph& matrix_;
  const Enumerator& method_;
  Weight threshold_;
  const CliqueSink& sink_;
  const Stop& stop_;
  Bitcolor bitcolor_;
  VertexSet scratch_;
  PerDepth<Node> nodes_;
  std::vector<Vertex> clique_;  // in the graph's numbers
  Colored last_colored_{};
  unsigned visited_ = 0;
};

}  // namespace mwclique::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
