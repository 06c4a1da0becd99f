// A weighted coloring of up to 256 candidate sets at once, from the classes of class_lists-inl.h.
//
// All classes of five vertices are tried first, then those of four, and of three. Each takes the
// least residual of its vertices from them all, and from the budget; a lane that lacks one of them
// has a residual of zero there, and skips the class. Last, each vertex in turn pays for its whole
// residual or becomes a branching vertex, and shares what it paid for with one member after
// another.
//
// Why the bound holds: a clique has at most one vertex of a class, a vertex that does not branch
// weighs no more than the classes it is in, and all classes together weigh at most the budget.
#if defined(MWCLIQUE_LIST_COLORING_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef MWCLIQUE_LIST_COLORING_INL_H
#undef MWCLIQUE_LIST_COLORING_INL_H
#else
#define MWCLIQUE_LIST_COLORING_INL_H
#endif

#include <hwy/highway.h>

#include <span>

#include "graph/bit_graph.h"
#include "kernels/class_lists-inl.h"
#include "kernels/lane_weights-inl.h"

HWY_BEFORE_NAMESPACE();
namespace mwclique::HWY_NAMESPACE {

// Has the interface of LaneColoring.
template <class Lane>
class ListColoring {
  using Weights = LaneWeights<Lane>;

 public:
  static constexpr Vertex kLanes = Weights::kLanes;

  explicit ListColoring(std::size_t reach) : lists_(reach) {}

  void load(const BitGraph& graph) {
    weights_.load(graph);
    lists_.load(graph);
  }

  void set_budget(Vertex lane, Weight budget) { weights_.set_budget(lane, budget); }

  std::int64_t color(const Word* all, LaneSets<kLanes>& sets, Vertex used) {
    std::int64_t cycles = lists_.cover(all);
    sets.transpose(used);
    cycles += color_vectors<Weights::kAbreast>(sets, used);
    sets.transpose(used);
    return cycles / kCyclesPerUnit;
  }

 private:
  static constexpr auto kTag = Weights::kTag;
  static constexpr std::size_t kStep = Weights::kStep;
  using Vector = typename Weights::Vector;
  using Vectors = typename Weights::Vectors;
  using Lists = ClassLists<typename Weights::Residual>;

  // A step is a member of a class, and takes a cycle for each vector and one more.
  static constexpr std::int64_t kLeaderSteps = 10;
  static constexpr std::int64_t kCyclesPerUnit = 16;

  template <std::size_t kUsed>
  HWY_FLATTEN HWY_NOINLINE std::int64_t color_vectors(LaneSets<kLanes>& sets, Vertex used) {
    if constexpr (kUsed > 1) {
      if (used <= (kUsed - 1) * kStep) return color_vectors<kUsed - 1>(sets, used);
    }
    lists_.with(1).for_each_leader(
        [&](Vertex v, auto) { weights_.template spread<kUsed>(v, v, sets); });
    std::int64_t steps = 0;
    unrolled<kMostMembers - 1>([&](auto fewer) {
      constexpr std::size_t kCount = kMostMembers - fewer;
      lists_.with(kCount).for_each_leader([&](Vertex leader, std::span<const Members> classes) {
        steps += kLeaderSteps;
        if (open_classes<kUsed, kCount>(leader, classes)) steps += kCount * classes.size();
      });
    });
    lists_.with(1).for_each_leader([&](Vertex leader, std::span<const Members> pairs) {
      steps += kLeaderSteps;
      if (!weights_.template pay_or_branch<kUsed>(leader, leader, sets)) return;
      open_pairs<kUsed>(leader, pairs);
      steps += std::ssize(pairs);
    });
    return steps * (1 + std::int64_t{kUsed});
  }

  // False if the leader needs or can afford nothing in any lane.
  template <std::size_t kUsed, std::size_t kCount>
  HWY_INLINE bool open_classes(Vertex leader, std::span<const Members> classes) {
    auto* const residuals = weights_.residuals();
    Lane* const own = residuals[leader].data();
    Vectors room;
    Vector any = hn::Zero(kTag);
    unrolled<kUsed>([&](auto i) {
      room[i] = weights_.affordable(i * kStep, hn::Load(kTag, own + i * kStep));
      any = hn::Or(any, room[i]);
    });
    if (hn::AllTrue(kTag, hn::Eq(any, hn::Zero(kTag)))) return false;
    const Vectors at_first = room;
    for (const Members members : classes) {
      const auto theirs = Lists::template items_of<kCount>(members, residuals);
      unrolled<kUsed>([&](auto i) {
        std::array<Vector, kCount> wanted;
        unrolled<kCount>(
            [&](auto j) { wanted[j] = hn::Load(kTag, theirs[j]->data() + i * kStep); });
        Vector width = wanted[0];
        unrolled<kCount - 1>([&](auto j) { width = hn::Min(width, wanted[j + 1]); });
        width = hn::Min(width, room[i]);
        unrolled<kCount>([&](auto j) {
          hn::Store(hn::Sub(wanted[j], width), kTag, theirs[j]->data() + i * kStep);
        });
        room[i] = hn::Sub(room[i], width);
      });
    }
    unrolled<kUsed>([&](auto i) {
      const Vector spent = hn::Sub(at_first[i], room[i]);
      hn::Store(hn::Sub(hn::Load(kTag, own + i * kStep), spent), kTag, own + i * kStep);
      weights_.pay(i * kStep, spent);
    });
    return true;
  }

  // The leader's residual is paid for.
  template <std::size_t kUsed>
  HWY_INLINE void open_pairs(Vertex leader, std::span<const Members> pairs) {
    auto* const residuals = weights_.residuals();
    Vectors room;
    unrolled<kUsed>(
        [&](auto i) { room[i] = hn::Load(kTag, residuals[leader].data() + i * kStep); });
    for (const Members member : pairs) {
      Lane* const theirs = Lists::template items_of<1>(member, residuals)[0]->data();
      unrolled<kUsed>([&](auto i) {
        const Vector wanted = hn::Load(kTag, theirs + i * kStep);
        hn::Store(hn::SaturatedSub(wanted, room[i]), kTag, theirs + i * kStep);
        room[i] = hn::SaturatedSub(room[i], wanted);
      });
    }
  }

  Weights weights_;
  Lists lists_;
};

}  // namespace mwclique::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
