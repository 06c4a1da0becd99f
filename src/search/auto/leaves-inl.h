// Decides which nodes are searched whole, as leaves, and by what.
//
// The number of branches predicts the size of a subtree. The most that a leaf may have is learned
// from those that ran over, and those that had room to spare.
#if defined(MWCLIQUE_LEAVES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef MWCLIQUE_LEAVES_INL_H
#undef MWCLIQUE_LEAVES_INL_H
#else
#define MWCLIQUE_LEAVES_INL_H
#endif

#include <hwy/highway.h>

#include <algorithm>

#include "search/auto/experience.h"
#include "search/auto/lane_search-inl.h"
#include "search/auto/serial_search-inl.h"
#include "search/auto/upper_node-inl.h"

HWY_BEFORE_NAMESPACE();
namespace mwclique::HWY_NAMESPACE {

class Leaves {
 public:
  explicit Leaves(const Settings& settings)
      : tuning_(settings.tuning),
        most_branches_(settings.experience->leaf_branches),
        coarse_below_(std::min(tuning_.coarse_below_density, kClustered * settings.density)) {}

  // True if the node is done. False if it looks too large, is stopped, or takes more than `limit`
  // or the usual work of a leaf.
  bool try_search(const BitGraph& graph, UpperNode& node, Leaf leaf, std::int64_t limit,
                  Context& context) {
    const std::size_t branches = node.branch_count();
    if (branches > most_branches_ || graph.size() > kLargestLeaf) return false;
    const std::int64_t before = context.work();
    const std::int64_t allowance = std::min(tuning_.leaf_work, limit);
    const bool finished = search(graph, node, leaf, allowance, context);
    const bool had_room = 4 * (context.work() - before) < allowance;
    if (!finished) most_branches_ = std::max<std::size_t>(branches * 7 / 8, 1);
    if (finished && had_room && 4 * branches >= 3 * most_branches_) ++most_branches_;
    return finished;
  }

  bool search(const BitGraph& graph, UpperNode& node, Leaf leaf, std::int64_t allowance,
              Context& context) {
    if (graph.density() < coarse_below_) leaf = Leaf::kCoarse;
    const std::int64_t before = context.work();
    node.hold(true);
    const bool finished = run(graph, node, leaf, allowance, context);
    node.hold(false);
    work_[static_cast<std::size_t>(leaf)] += context.work() - before;
    return finished;
  }

  // The kind that has done the most work.
  Leaf busiest() const {
    const auto* most = std::ranges::max_element(work_);
    return *most == 0 ? Leaf::kSerial : static_cast<Leaf>(most - work_.data());
  }

 private:
  static constexpr Vertex kLargestLeaf = 1024;  // its byte matrix takes a megabyte

  // Where neighborhoods are this much denser than their graph, the tree gets dense enough for
  // lanes.
  static constexpr double kClustered = 1.6;

  bool run(const BitGraph& graph, const UpperNode& node, Leaf leaf, std::int64_t allowance,
           Context& context) {
    if (leaf == Leaf::kSerial || leaf == Leaf::kCoarse)
      return SerialSearch(graph, leaf == Leaf::kCoarse, context)
          .run(node.candidates(), node.branches(), allowance);
    const std::size_t reach = leaf == Leaf::kShortLanes8 ? tuning_.short_reach : graph.size();
    if (leaf == Leaf::kLanes16)
      return wide_.run(graph, node.candidates(), node.branching_set(), reach, allowance, context);
    return narrow_.run(graph, node.candidates(), node.branching_set(), reach, allowance, context);
  }

  const Tuning& tuning_;
  std::size_t& most_branches_;
  double coarse_below_;
  std::array<std::int64_t, kLeaves.size()> work_{};
  LaneSearch<std::uint8_t> narrow_;
  LaneSearch<std::uint16_t> wide_;
};

}  // namespace mwclique::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
