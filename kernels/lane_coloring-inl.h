// A weighted coloring of 64 candidate sets at once, one set in each vector lane.
//
// BITCOLOR is a chain of dependent steps that vectors cannot shorten. But nodes that are close in
// the tree have most of their candidates in common, so they can all walk through the union in step,
// with a residual of zero for each vertex that a node lacks.
//
// Each vertex in turn is a leader. It opens a range of colors as wide as its residual, if the
// budget allows, and otherwise becomes a branching vertex. Its later non-neighbors, the members,
// then take colors from that range: each starts where the last of its neighbors among them ended.
//
// Why the bound holds: adjacent vertices never get the same color, every vertex that does not
// branch ends with as many colors as it weighs, and the colors opened stay within the budget. So no
// clique without a branching vertex is heavier than the budget.
#if defined(MWCLIQUE_LANE_COLORING_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef MWCLIQUE_LANE_COLORING_INL_H
#undef MWCLIQUE_LANE_COLORING_INL_H
#else
#define MWCLIQUE_LANE_COLORING_INL_H
#endif

#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <limits>
#include <vector>

#include "graph/bit_graph.h"
#include "kernels/batch_graph-inl.h"
#include "kernels/transpose-inl.h"

HWY_BEFORE_NAMESPACE();
namespace mwclique::HWY_NAMESPACE {

inline constexpr Vertex kLanes = kWordBits;

// Calls `body` with each index as a constant, which keeps small arrays of vectors in registers.
template <std::size_t kCount, class Body>
HWY_INLINE HWY_FLATTEN void unrolled(Body body) {
  if constexpr (kCount > 0) {
    unrolled<kCount - 1>(body);
    body(std::integral_constant<std::size_t, kCount - 1>{});
  }
}

// `Lane` is an unsigned type of 8 or 16 bits.
template <class Lane>
class LaneColoring {
 public:
  static constexpr Lane kFull = std::numeric_limits<Lane>::max();
  static constexpr int kLaneBits = std::numeric_limits<Lane>::digits;

  // The graph must outlive the colorings. `weights` replace its own.
  void load(const BitGraph& graph, std::vector<Lane> weights) {
    graph_ = &graph;
    weights_ = std::move(weights);
    const std::size_t most = graph.words() * kWordBits + 1;
    if (residual_.size() < most) residual_.resize(most);
    members_.resize(most + BatchGraph::kAtOnce);
  }

  // A budget takes two lanes. One that passes even those is cut, which only adds branches.
  void set_budget(Vertex lane, Weight budget) {
    const Weight cut = std::min(budget, (Weight{1} << 2 * kLaneBits) - 1);
    budget_high_[lane] = static_cast<Lane>(cut >> kLaneBits);
    budget_low_[lane] = static_cast<Lane>(cut);
  }

  // Replaces each candidate set in `sets` with its branching set. `all` is their union. Returns the
  // work done.
  HWY_FLATTEN std::int64_t color(const Word* all, BitStrip& sets) {
    batch_.load(*graph_, all);
    const Vertex end = batch_.end();
    sets.transpose();
    for (Vertex v = batch_.first(); v < end; ++v) spread_weight(v, sets.column(batch_.original(v)));
    residual_[end].fill(0);  // for the members that pad a group
    std::int64_t work = kLeaderWork * (end - batch_.first());
    for (Vertex leader = batch_.first(); leader < end; ++leader) {
      if (!open_range(residual_[leader], sets.column(batch_.original(leader)))) continue;
      Vertex* const last = batch_.later_strangers(leader, members_.data());
      std::fill_n(last, kGroup - 1, end);
      const std::size_t count = last - members_.data();
      if (count > 0) share_range(residual_[leader], (count + kGroup - 1) / kGroup);
      work += kLeaderWork + count * (count + kLookupsPerUnit) / kLookupsPerUnit;
    }
    sets.transpose();
    return work * sizeof(Lane);
  }

 private:
  static constexpr hn::CappedTag<Lane, kLanes> kTag{};
  static constexpr std::size_t kStep = hn::MaxLanes(kTag);
  using Vector = hn::Vec<decltype(kTag)>;

  // Vectors that go through the tables together, as far as the registers reach.
  static constexpr std::size_t kAbreast = std::min<std::size_t>(2, kLanes / kStep);
  using Vectors = std::array<Vector, kAbreast>;

  // Members that share a table: larger groups need fewer lookups, and dearer tables.
  static constexpr std::size_t kGroup = 4;
  using Group = std::array<Vectors, kGroup>;

  // A subset of a group is held in a byte as this multiple of its bits, which an address can scale.
  static constexpr std::size_t kSubsetUnit = 8;

  static constexpr std::int64_t kLeaderWork = 2;
  static constexpr std::int64_t kLookupsPerUnit = 64;

  // For each subset of a group: the least that any of them has left of the range.
  struct alignas(64) Table {
    std::array<Vectors, 1 << kGroup> left;

    const Vectors& operator[](std::size_t subset) const {
      if constexpr (sizeof(Vectors) < kSubsetUnit) return left[subset / kSubsetUnit];
      return *reinterpret_cast<const Vectors*>(reinterpret_cast<const char*>(left.data()) +
                                               subset * (sizeof(Vectors) / kSubsetUnit));
    }
  };

  // For each member of a group and each subset: all ones if the member is not in it.
  static constexpr auto kAbsent = [] {
    std::array<std::array<Block<std::uint8_t>, 1 << kGroup>, kGroup - 1> absent{};
    for (std::size_t member = 0; member < absent.size(); ++member) {
      for (std::size_t subset = 0; subset < 1 << kGroup; ++subset)
        absent[member][subset].fill((subset >> member & 1) != 0 ? 0 : 0xff);
    }
    return absent;
  }();

  HWY_INLINE void spread_weight(Vertex v, Word lanes) {
    const Vector weight = hn::Set(kTag, weights_[batch_.original(v)]);
    Lane* const residual = residual_[v].data();
    for (std::size_t i = 0; i < kLanes; i += kStep) {
      hn::Store(hn::IfThenElseZero(mask_from_bits(kTag, lanes >> i), weight), kTag, residual + i);
    }
  }

  // Pays for the leader's residual from the budgets. The lanes that cannot are noted in `branches`
  // and get an empty range. False if all ranges are empty.
  HWY_INLINE bool open_range(Block<Lane>& range, Word& branches) {
    const Vector zero = hn::Zero(kTag);
    Vector any = zero;
    Word refused = 0;
    for (std::size_t i = 0; i < kLanes; i += kStep) {
      const Vector wanted = hn::Load(kTag, &range[i]);
      const Vector high = hn::Load(kTag, &budget_high_[i]);
      const Vector low = hn::Load(kTag, &budget_low_[i]);
      const auto borrows = hn::Lt(low, wanted);
      const auto too_much = hn::And(borrows, hn::Eq(high, zero));
      const Vector width = hn::IfThenZeroElse(too_much, wanted);
      hn::Store(width, kTag, &range[i]);
      hn::Store(hn::Sub(low, width), kTag, &budget_low_[i]);
      hn::Store(hn::SaturatedSub(high, hn::IfThenElseZero(borrows, hn::Set(kTag, 1))), kTag,
                &budget_high_[i]);
      refused |= bits_from_mask(kTag, too_much) << i;
      any = hn::Or(any, width);
    }
    branches = refused;
    return !hn::AllTrue(kTag, hn::Eq(any, zero));
  }

  // A member may use what all its earlier neighbors have left. Looking that up for a group of them
  // at a time (the method of the Four Russians) saves most loads, and all unpredictable branches.
  HWY_INLINE void share_range(const Block<Lane>& range, std::size_t groups) {
    const std::size_t stride = batch_.end() + kWordBits;
    if (tables_.size() < groups) tables_.resize(groups);
    if (subsets_.size() * kWordBits < groups * stride) subsets_.resize(groups * stride / kWordBits);
    Table* const tables = tables_.data();
    Block<Lane>* const residuals = residual_.data();
    std::uint8_t* const all_subsets = subsets_.front().data();
    const Vertex* const all_members = members_.data();
    note_subsets(groups, all_subsets, stride);
    for (std::size_t lane = 0; lane < kLanes; lane += kAbreast * kStep) {
      const Vertex* members = all_members;
      for (Table* own = tables;; ++own, members += kGroup) {
        Group room;
        std::array<std::size_t, kGroup> member;
        unrolled<kGroup>([&](auto j) {
          member[j] = members[j];
          unrolled<kAbreast>(
              [&](auto i) { room[j][i] = hn::Load(kTag, &range[lane + i * kStep]); });
        });
        const std::uint8_t* subsets = all_subsets;
        for (const Table* table = tables; table != own; ++table, subsets += stride) {
          unrolled<kGroup>([&](auto j) { lower(room[j], (*table)[subsets[member[j]]]); });
        }
        unrolled<kGroup>([&](auto j) {
          unrolled<j>(
              [&](auto earlier) { yield(room[j], room[earlier], earlier, subsets[member[j]]); });
          take(&residuals[member[j]][lane], room[j]);
        });
        if (own + 1 == tables + groups) break;
        fill(*own, room);
      }
    }
  }

  // For each group and each later vertex: which of the group are its neighbors.
  HWY_INLINE void note_subsets(std::size_t groups, std::uint8_t* subsets,
                               std::size_t stride) const {
    constexpr hn::CappedTag<std::uint8_t, kWordBits> kBytes;
    const std::size_t end = batch_.end();
    const std::uint8_t* const edges = batch_.edges(0);
    const Vertex* members = members_.data();
    const std::size_t first = members[0] / hn::MaxLanes(kBytes) * hn::MaxLanes(kBytes);
    for (; groups > 0; --groups, members += kGroup, subsets += stride) {
      std::array<const std::uint8_t*, kGroup> rows;
      for (std::size_t j = 0; j < kGroup; ++j) rows[j] = edges + members[j] * end;
      for (std::size_t v = first; v != end; v += hn::MaxLanes(kBytes)) {
        auto subset = hn::And(hn::Load(kBytes, rows[0] + v), hn::Set(kBytes, kSubsetUnit));
        for (std::size_t j = 1; j < kGroup; ++j) {
          subset =
              hn::OrAnd(subset, hn::Set(kBytes, kSubsetUnit << j), hn::Load(kBytes, rows[j] + v));
        }
        hn::Store(subset, kBytes, subsets + v);
      }
    }
  }

  static HWY_INLINE void lower(Vectors& room, const Vectors& left) {
    unrolled<kAbreast>([&](auto i) { room[i] = hn::Min(room[i], left[i]); });
  }

  // Within a group the room is lowered in registers: a way through a table would lengthen the chain
  // from member to member.
  static HWY_INLINE void yield(Vectors& room, const Vectors& left, std::size_t earlier,
                               std::size_t neighbors) {
    const auto* absent = reinterpret_cast<const std::uint8_t*>(kAbsent[earlier].data()) +
                         neighbors * (kWordBits / kSubsetUnit);
    const Vector ignore = hn::Load(kTag, reinterpret_cast<const Lane*>(absent));
    unrolled<kAbreast>([&](auto i) { room[i] = hn::Min(room[i], hn::Or(left[i], ignore)); });
  }

  // Turns a member's room into what it leaves to its neighbors: everything, if it takes nothing.
  static HWY_INLINE void take(Lane* residual, Vectors& room) {
    unrolled<kAbreast>([&](auto i) {
      const Vector wanted = hn::Load(kTag, residual + i * kStep);
      hn::Store(hn::SaturatedSub(wanted, room[i]), kTag, residual + i * kStep);
      room[i] = hn::Or(hn::SaturatedSub(room[i], wanted), full_if_either_is_zero(wanted, room[i]));
    });
  }

  // The chain runs through `late`. On AVX-512 a comparison would send it through a mask register.
  static HWY_INLINE Vector full_if_either_is_zero(Vector early, Vector late) {
#if HWY_TARGET == HWY_AVX3
    const Vector one = hn::Set(kTag, 1);
    Vector at_most_one = hn::Min(early, one);
    asm("" : "+v"(at_most_one.raw));  // or the compiler would take the minimum with `late` first
    return hn::Sub(hn::Min(at_most_one, late), one);
#else
    return hn::VecFromMask(kTag, hn::Eq(hn::Min(early, late), hn::Zero(kTag)));
#endif
  }

  template <std::size_t kFrom = 0, std::size_t kSubset = 0>
  static HWY_INLINE void fill(Table& table, const Group& left, const Vectors& least = {}) {
    if constexpr (kFrom < kGroup) {
      Vectors with = left[kFrom];
      if constexpr (kSubset != 0) lower(with, least);
      fill<kFrom + 1, kSubset>(table, left, least);
      fill<kFrom + 1, kSubset | 1 << kFrom>(table, left, with);
    } else {
      unrolled<kAbreast>(
          [&](auto i) { table.left[kSubset][i] = kSubset == 0 ? hn::Set(kTag, kFull) : least[i]; });
    }
  }

  Block<Lane> budget_high_{};
  Block<Lane> budget_low_{};
  const BitGraph* graph_ = nullptr;
  std::vector<Lane> weights_;
  BatchGraph batch_;
  std::vector<Block<Lane>> residual_;
  std::vector<Vertex> members_;
  std::vector<Table> tables_;
  std::vector<Block<std::uint8_t>> subsets_;
};

}  // namespace mwclique::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
