// Branch and bound in batches of nodes, which a `Coloring` bounds all at once.
//
// Nodes that have branches wait on a stack, and a batch is made of the children of those on top.
// The colorings round weights up and budgets down, so a node is only ever kept in error,
// never dropped; cliques are always weighed exactly.
#if defined(MWCLIQUE_LANE_SEARCH_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef MWCLIQUE_LANE_SEARCH_INL_H
#undef MWCLIQUE_LANE_SEARCH_INL_H
#else
#define MWCLIQUE_LANE_SEARCH_INL_H
#endif

#include <hwy/highway.h>

#include <algorithm>
#include <vector>

#include "kernels/lane_sets-inl.h"
#include "kernels/vertex_set-inl.h"
#include "search/context.h"

HWY_BEFORE_NAMESPACE();
namespace mwclique::HWY_NAMESPACE {

template <class Coloring>
class LaneSearch {
 public:
  explicit LaneSearch(Coloring coloring = Coloring()) : coloring_(std::move(coloring)) {}

  // Searches the cliques of `set` that have a vertex of `branches`. False if that is stopped, or
  // takes more than `allowance` units of work.
  bool run(const BitGraph& graph, const VertexSet& set, const VertexSet& branches,
           std::int64_t allowance, Context& context) {
    load(graph);
    make_room(1);
    std::copy_n(set.bits(), words_, stack_.data());
    std::fill_n(stack_.data() + words_, words_, 0);
    std::copy_n(branches.bits(), words_, stack_.data() + 2 * words_);
    stack_weights_.assign(1, 0);
    for (Vertex size = 0; (size = fill_batch(context)) > 0;) {
      context.counters() += {size, size};
      const std::int64_t work = bound_batch(size, context.record());
      if (!context.proceed(work) || (allowance -= work) < 0) return false;
    }
    return true;
  }

 private:
  static constexpr Vertex kLanes = Coloring::kLanes;

  // A batch of this many is closed rather than let its union grow by more than one part in kGrowth,
  // as its cost rises with the square or the cube of that.
  static constexpr Vertex kFullEnough = kLanes / 2;
  static constexpr std::size_t kGrowth = 6;

  // A node is its candidates, its clique and its branching set, one bitmap after the other.
  Word* candidates(std::vector<Word>& nodes, std::size_t i) const {
    return nodes.data() + 3 * words_ * i;
  }

  void make_room(std::size_t nodes) {
    stack_.resize(std::max(stack_.size(), 3 * words_ * nodes + kWidestVectorWords));
  }

  void load(const BitGraph& graph) {
    graph_ = &graph;
    words_ = graph.words();
    coloring_.load(graph);
    sets_.resize(words_);
    union_.resize(words_);
    batch_.resize(3 * words_ * kLanes + kWidestVectorWords);
  }

  std::int64_t bound_batch(Vertex size, Weight record) {
    for (Vertex lane = 0; lane < size; ++lane) {
      copy_row(sets_.row(lane), candidates(batch_, lane), words_);
      coloring_.set_budget(lane, record - batch_weights_[lane]);
    }
    sets_.end_at(size);
    const std::int64_t work = coloring_.color(union_.data(), sets_, size);
    make_room(stack_weights_.size() + size);
    for (Vertex lane = size; lane-- > 0;) {
      if (scalar::popcount(sets_.row(lane), words_) == 0) continue;
      Word* const node = candidates(stack_, stack_weights_.size());
      copy_row(node, candidates(batch_, lane), 2 * words_);
      copy_row(node + 2 * words_, sets_.row(lane), words_);
      stack_weights_.push_back(batch_weights_[lane]);
    }
    return work + std::int64_t{4} * size + 32 * words_;
  }

  Vertex fill_batch(Context& context) {
    std::ranges::fill(union_, 0);
    Vertex size = 0;
    while (size < kLanes && !stack_weights_.empty()) {
      Word* const parent = candidates(stack_, stack_weights_.size() - 1);
      if (size >= kFullEnough && would_spread(parent)) break;
      Vertex v = kNoVertex;
      while ((v = last_bit(parent + 2 * words_, words_)) != kNoVertex && size < kLanes)
        branch(parent, v, size++, context);
      if (v == kNoVertex) stack_weights_.pop_back();
    }
    return size;
  }

  bool would_spread(const Word* set) const {
    std::size_t present = 0;
    std::size_t added = 0;
    for (std::size_t i = 0; i < words_; ++i) {
      present += std::popcount(union_[i]);
      added += std::popcount(set[i] & ~union_[i]);
    }
    return added * kGrowth > present;
  }

  HWY_INLINE void branch(Word* parent, Vertex v, Vertex lane, Context& context) {
    const std::size_t words = words_;
    Word* const child = candidates(batch_, lane);
    const Word* const row = graph_->row(v);
    for (std::size_t i = 0; i < words; ++i) {
      union_[i] |= child[i] = parent[i] & row[i];
      child[words + i] = parent[words + i];
    }
    set_bit(child + words, v);
    clear_bit(parent, v);
    clear_bit(parent + 2 * words, v);
    batch_weights_[lane] = stack_weights_.back() + graph_->weight(v);
    if (batch_weights_[lane] > context.record())
      report(child + words, batch_weights_[lane], context);
  }

  void report(const Word* clique, Weight weight, Context& context) const {
    std::vector<Vertex> vertices;
    for (const Vertex v : bits(clique, words_)) vertices.push_back(v);
    context.improve(vertices, weight);
  }

  Coloring coloring_;
  const BitGraph* graph_ = nullptr;
  std::size_t words_ = 0;
  LaneSets<kLanes> sets_;
  std::vector<Word> union_;
  std::vector<Word> batch_;
  std::array<Weight, kLanes> batch_weights_{};
  std::vector<Word> stack_;
  std::vector<Weight> stack_weights_;
};

}  // namespace mwclique::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
