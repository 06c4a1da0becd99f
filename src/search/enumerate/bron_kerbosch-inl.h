// Bron and Kerbosch's enumeration of maximal cliques, above a threshold of weight.
//
// A clique is maximal when no candidate and no explored vertex is adjacent to all of it. Any
// maximal clique has the pivot or one of its non-neighbors, so only those are branched on; and a
// node is cut when an upper bound on its cliques is below the threshold. Any clique that reaches
// the threshold also has a vertex that a coloring below it leaves out, and `auto` branches on those
// unless a pivot leaves far fewer.
#if defined(MWCLIQUE_BRON_KERBOSCH_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef MWCLIQUE_BRON_KERBOSCH_INL_H
#undef MWCLIQUE_BRON_KERBOSCH_INL_H
#else
#define MWCLIQUE_BRON_KERBOSCH_INL_H
#endif

#include <hwy/highway.h>

#include "base/random.h"
#include "kernels/bitcolor-inl.h"
#include "search/enumerate/enumeration.h"
#include "search/per_depth.h"

HWY_BEFORE_NAMESPACE();
namespace mwclique::HWY_NAMESPACE {

class MaximalCliques {
 public:
  static bool run(const EnumerationTask& task, const Enumerator& method, const Listing& listing) {
    MaximalCliques search(task, method, listing);
    Node& root = search.nodes_[0];
    root.candidates = VertexSet::all(task.matrix.size());
    root.outsiders = VertexSet::all(task.outsiders);
    if (listing.rises && task.outsiders == 0 && task.matrix.size() > kWalkFromSize) search.walk();
    return search.expand(0, task.graph.weight_of(task.clique));
  }

 private:
  using Bound = Enumerator::Bound;
  using Pivot = Enumerator::Pivot;

  // Nodes between two looks at the clock.
  static constexpr unsigned kStopInterval = 64;

  // A pivot is not worth its search if a coloring leaves at most one candidate in so many.
  static constexpr std::size_t kPivotShare = 4;

  // A pivot's branches are the costlier ones, as the bound does not fall from one to the next.
  static constexpr std::size_t kPivotAdvantage = 3;

  // The walk takes a few steps for each vertex, of graphs that are large enough to repay them.
  static constexpr Vertex kWalkFromSize = 128;
  static constexpr Vertex kWalkStepsPerVertex = 50;

  struct Node {
    VertexSet candidates;
    VertexSet explored;
    VertexSet outsiders;
    std::vector<Colored> branches{};
  };

  MaximalCliques(const EnumerationTask& task, const Enumerator& method, const Listing& listing)
      : task_(task),
        matrix_(task.matrix),
        method_(method),
        threshold_(listing.threshold),
        sink_(listing.sink),
        stop_(listing.stop),
        bitcolor_(matrix_),
        scratch_(matrix_.size()),
        nodes_({scratch_, scratch_, VertexSet(task.outsiders)}),
        clique_(task.clique) {}

  // Gives a rising threshold a head start: forces a random vertex into a clique, completes that
  // with the heaviest candidates, and moves there unless that loses more than a vertex's usual
  // weight.
  void walk() {
    const VertexSet all = VertexSet::all(matrix_.size());
    const auto weight_of = [&](Vertex v) { return matrix_.weight(v); };
    const Weight slack = all.weight(matrix_.weights()) / matrix_.size();
    Random random(0);
    std::vector<Vertex> here;
    for (std::size_t step = 0; step < kWalkStepsPerVertex * matrix_.size(); ++step) {
      if (stop_.sampled(step)) break;
      std::vector<Vertex> next{static_cast<Vertex>(random.below(matrix_.size()))};
      const Vertex forced = next[0];
      std::ranges::copy_if(here, std::back_inserter(next),
                           [&](Vertex v) { return matrix_.adjacent(forced, v); });
      scratch_ = all;
      for (std::size_t i = 0; i < next.size(); ++i) {
        scratch_.assign_and(scratch_, matrix_.row(next[i]));
        if (i + 1 == next.size() && !scratch_.empty())
          next.push_back(std::ranges::max(scratch_.to_vector(), {}, weight_of));
      }
      for (const Vertex v : next) clique_.push_back(task_.candidates[v]);
      if (const Weight weight = task_.graph.weight_of(clique_); weight >= threshold_)
        sink_(clique_, weight);
      clique_.resize(task_.clique.size());
      if (matrix_.weight_of(here) - matrix_.weight_of(next) <= slack) here = std::move(next);
    }
  }

  bool expand(std::size_t depth, Weight weight) {
    if (visited_++ % kStopInterval == 0 && stop_.requested()) return false;
    Node& node = nodes_[depth];
    if (node.candidates.empty()) {
      const bool maximal = node.explored.empty() && node.outsiders.empty();
      return !maximal || weight < threshold_ || sink_(clique_, weight);
    }
    if (!may_reach_threshold(node, weight)) return true;
    choose_branches(node, weight);
    Node& child = nodes_[depth + 1];
    for (const auto [bound, v] : node.branches) {
      if (bound != kMaxWeight && weight + bound < threshold_) break;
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

  // A branch's bound holds for the candidates that are left when its turn comes.
  void choose_branches(Node& node, Weight weight) {
    node.branches.clear();
    const bool colors = method_.bound == Bound::kBranchingSet && weight < threshold_;
    if (colors) {
      const std::span<const Colored> sequence = bitcolor_.color(node.candidates);
      const auto first =
          std::ranges::lower_bound(sequence, threshold_ - weight, {}, &Colored::bound);
      node.branches.assign(sequence.rbegin(), std::reverse_iterator(first));
      if (node.branches.size() * kPivotShare <= sequence.size()) return;
    }
    const Word* pivot = matrix_.row(choose_pivot(node));
    scratch_.assign_andnot(node.candidates, pivot);
    if (colors && scratch_.size() * kPivotAdvantage > node.branches.size()) return;
    node.branches.clear();
    for (const Vertex v : scratch_.vertices()) node.branches.push_back({kMaxWeight, v});
  }

  bool may_reach_threshold(const Node& node, Weight weight) {
    if (method_.bound == Bound::kNone) return true;
    if (method_.pivot != Pivot::kLastColored && weight >= threshold_) return true;
    if (weight + node.candidates.weight(matrix_.weights()) < threshold_) return false;
    if (method_.bound != Bound::kColoring) return true;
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
  const Weight& threshold_;  // the sink may raise it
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
