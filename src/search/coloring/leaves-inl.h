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

#include "kernels/bit_graph-inl.h"
#include "kernels/lane_coloring-inl.h"
#include "kernels/leader_coloring-inl.h"
#include "kernels/mask_coloring-inl.h"
#include "kernels/sweep_coloring-inl.h"
#include "search/coloring/experience.h"
#include "search/coloring/lane_search-inl.h"
#include "search/coloring/serial_search-inl.h"
#include "search/coloring/upper_node-inl.h"

HWY_BEFORE_NAMESPACE();
namespace mwclique::HWY_NAMESPACE {

class Leaves {
 public:
  explicit Leaves(const Settings& settings)
      : tuning_(settings.tuning),
        learned_(*settings.experience),
        masks_below_(std::min(tuning_.masks_below_density, kClustered * settings.density)),
        short_(LaneColoring<std::uint8_t>(tuning_.short_reach)),
        leaders_(bit_lanes::LeaderColoring(tuning_.conflicts)) {}

  // True if the node is done. False if it looks too large, is stopped, or takes more than `limit`
  // or the usual work of a leaf.
  bool try_search(const BitGraph& graph, UpperNode& node, Leaf leaf, std::int64_t limit,
                  Context& context) {
    std::size_t& most = learned_.leaf_branches;
    std::size_t branches = node.branch_count();
    if (branches > kSparseBranches * most || graph.size() > kLargestLeaf) return false;
    if (leaf == Leaf::kShortLanes8 && masks_suit(graph, context.record())) leaf = Leaf::kMasks;
    if ((leaf == Leaf::kMasks || leaf == Leaf::kBits) && density_of(graph) < kSparse)
      branches = (branches + kSparseBranches - 1) / kSparseBranches;
    if (branches > most) return false;
    const std::int64_t before = context.work();
    const std::int64_t allowance =
        std::min(tuning_.leaf_work * (leaf == Leaf::kBits ? kLongerInBits : 1), limit);
    const bool finished = search(graph, node, leaf, allowance, context);
    const bool had_room = 4 * (context.work() - before) < allowance;
    if (!finished) most = std::max<std::size_t>(branches * 7 / 8, 1);
    if (finished && had_room && 4 * branches >= 3 * most) ++most;
    return finished;
  }

  bool search(const BitGraph& graph, UpperNode& node, Leaf leaf, std::int64_t allowance,
              Context& context) {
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

  // A leaf needs more nodes to fill these wider batches.
  static constexpr std::int64_t kLongerInBits = 3;

  // Where neighborhoods are this much denser than their graph, the tree gets too dense for masks.
  static constexpr double kClustered = 1.5;

  // The share by which the masks' rounding may raise the weights.
  static constexpr double kBearableRounding = 0.4;

  // Below this density most branches end at once, so several count as one.
  static constexpr double kSparse = 0.4;
  static constexpr std::size_t kSparseBranches = 4;

  bool masks_suit(const BitGraph& graph, Weight record) const {
    return density_of(graph) < masks_below_ &&
           share_added_by_rounding(graph, MaskColoring::unit_for(record)) < kBearableRounding;
  }

  bool run(const BitGraph& graph, const UpperNode& node, Leaf leaf, std::int64_t allowance,
           Context& context) {
    if (leaf == Leaf::kSerial)
      return SerialSearch(graph, context).run(node.candidates(), node.branches(), allowance);
    const auto run_in = [&](auto& lanes) {
      return lanes.run(graph, node.candidates(), node.branching_set(), allowance, context);
    };
    if (leaf == Leaf::kBits)
      return density_of(graph) < tuning_.leaders_from_density ? run_in(sweeps_) : run_in(leaders_);
    if (leaf == Leaf::kMasks) return run_in(masks_);
    if (leaf == Leaf::kLanes16) return run_in(wide_);
    return run_in(leaf == Leaf::kShortLanes8 ? short_ : narrow_);
  }

  const Tuning& tuning_;
  Experience& learned_;
  double masks_below_;
  std::array<std::int64_t, kLeaves.size()> work_{};
  LaneSearch<LaneColoring<std::uint8_t>> short_;
  LaneSearch<LaneColoring<std::uint8_t>> narrow_;
  LaneSearch<LaneColoring<std::uint16_t>> wide_;
  LaneSearch<MaskColoring> masks_;
  LaneSearch<bit_lanes::SweepColoring> sweeps_;
  LaneSearch<bit_lanes::LeaderColoring> leaders_;
};

}  // namespace mwclique::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
